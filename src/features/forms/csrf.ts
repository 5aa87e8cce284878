import { decode } from '../../path/segments.js';
import { native } from '../../support/dom.js';

/** The header that the page's server expects, by where that has left its token. Empty if there is none. */
export function csrfHeader(entries: FormData, asJson: boolean): Record<string, string> {
  // Spring would prefer the header to this field, and refuse it.
  if (!asJson && entries.has('_csrf')) return {};
  const page = native(document);
  const djangoField =
    entries.get('csrfmiddlewaretoken') ??
    page.querySelector<HTMLInputElement>('input[name=csrfmiddlewaretoken]')?.value;
  const found = [
    ['X-XSRF-TOKEN', decode(cookie('XSRF-TOKEN'))],
    ['X-CSRFToken', cookie('csrftoken') || djangoField],
    ['X-CSRF-Token', page.querySelector<HTMLMetaElement>('meta[name="csrf-token" i]')?.content],
  ].find(([, token]) => typeof token === 'string' && /^[ -~]+$/.test(token));
  return found ? { [found[0] as string]: found[1] as string } : {};
}

function cookie(name: string): string {
  try {
    return new RegExp(`(?:^|; )${name}=([^;]*)`).exec(native(document).cookie)?.[1] ?? '';
  } catch {
    // A sandboxed frame has none.
    return '';
  }
}
