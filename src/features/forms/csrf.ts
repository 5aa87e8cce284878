import { decode } from '../../path/segments.js';
import { native } from '../../support/dom.js';

/** The CSRF header that the server expects, judging by where it put its token. Empty if there is no token. */
export function csrfHeader(entries: FormData, asJson: boolean): Record<string, string> {
  // Spring would read the header instead of this field, and reject the header's token.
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
    // Reading cookies throws in a sandboxed frame.
    return '';
  }
}
