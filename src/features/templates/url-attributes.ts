import { isElement } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { incompleteActions } from '../forms/incomplete-actions.js';
import { withoutReports, type Context, type Values } from './context.js';
import { joinUrl, type Adjust } from './fill-url.js';
import { joinText, lacksFilter, lonePlaceholder, parseText, type FilledText } from './filled-text.js';
import { PLACEHOLDER } from './placeholders.js';

// What each attribute that holds a URL makes of its placeholders.

const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|poster|cite|background|to)$/;

/** What matches each URL of a list with its size, if any, and what stands between two of them. */
type UrlList = [entry: RegExp, separator: string];
const SRCSET: UrlList = [/[\s,]*(\S*[^\s,])(\s[^,]*)?/g, ', '];
const PING: UrlList = [/(\S+)/g, ' '];

/** Gives an attribute's text for one copy of an element, or `null` to leave it out. May throw `unsafe-target`. */
export type JoinAttribute = (values: Values, element: Element) => string | null;

/** Nothing for an attribute without placeholders. */
export function readAttribute(
  { name, value, ownerElement }: Attr,
  context: Context,
): JoinAttribute | undefined {
  const isUrl = URL_ATTRIBUTE.test(name);
  const text = parseText(isUrl ? value.trim() : value, context);
  if (!text) return undefined;
  const list = name === 'srcset' ? SRCSET : name === 'ping' && PING;
  if (!isUrl && !list) return (values) => joinText(text, values);
  const join = list ? readUrlList(value, list, context) : readUrl(name, text, ownerElement!);
  // Until its filters are defined, a link stays as it is written, and nothing is fetched or sent.
  const unfilled = name === 'href' || isElement(ownerElement!, 'nav-link') ? value : null;
  return (values, element) => (lacksFilter(text) ? unfilled : join(values, element));
}

function readUrl(name: string, text: FilledText, markup: Element): JoinAttribute {
  if (name.endsWith('action')) return (values, element) => joinAction(text, values, element);
  const lone = lonePlaceholder(text);
  const isTarget = name === 'to';
  const isRedirect = isElement(markup, 'nav-redirect');
  const join = isTarget && isElement(markup, 'nav-redirect, nav-form') ? joinTarget : joinUrl;
  return (values) => {
    const whole = lone ? lone.readOrThrow(values) : true;
    // An empty URL would mean this page. In `to` it is the route's own path, which a value may well mean.
    const isMissing = whole == null || whole === false || (whole === '' && !isTarget);
    return isMissing && !isRedirect ? null : join(text, values);
  };
}

/**
 * A redirect and a form fill `:name` and `*` in their `to`, but must not do so inside a value. A tab character hides
 * both from them, and URL parsers drop it afterwards.
 */
export function joinTarget(text: FilledText, values: Values, check?: Adjust): string {
  const url = joinUrl(text, values, (filled, ...place) =>
    (check?.(filled, ...place) ?? filled).replace(/(?=\*)|(?<=:)(?!\/)/g, '\t'),
  );
  // A tab at the start of the attribute would be trimmed away, so "./" goes before it.
  return url.replace(/^\t\*/, './$&');
}

/** A URL that comes out empty is dropped. */
function readUrlList(list: string, [entry, separator]: UrlList, context: Context): JoinAttribute {
  // A placeholder may hold spaces and commas, so each is masked while the list is split.
  const written: string[] = [];
  const masked = list.replace(PLACEHOLDER, (placeholder) => (written.push(placeholder), '\0'));
  const entries = Array.from(masked.matchAll(entry), ([, ...parts]) => {
    const [url = '', size = ''] = parts.map((part) => part?.replaceAll('\0', () => written.shift()!));
    const quiet = withoutReports(context);
    return [url, parseText(url, quiet), size, parseText(size, quiet)] as const;
  });
  // A value that stands alone may be the whole list.
  const isAlone = entries.length === 1 && !entries[0]![2].trim();
  const escape = (filled: string): string =>
    isAlone ? filled : filled.trim().replace(/\s|^,|,$/g, encodeURIComponent);
  return (values) =>
    entries
      .flatMap(([url, urlText, size, sizeText]) => {
        const filled = urlText ? joinUrl(urlText, values, escape) : url;
        return filled ? filled + (sizeText ? joinText(sizeText, values).replaceAll(',', '') : size) : [];
      })
      .join(separator) || null;
}

function joinAction(text: FilledText, values: Values, element: Element): string {
  incompleteActions.delete(element);
  const action = joinUrl(text, values, (filled, { isRoutePath }, isInPath) => {
    if (isInPath && !filled && !isRoutePath) incompleteActions.add(element);
    return filled;
  });
  // Anyone can send the user a link, so values from the address must not choose the origin that gets the fields.
  const withoutAddress = joinUrl(text, values, (filled, { isFromAddress, isEncoded }) =>
    isFromAddress ? (isEncoded && filled[0] === '/' ? '/' : '-') : filled,
  );
  if (originOf(action) === originOf(withoutAddress)) return action;
  throw new NavError(
    'unsafe-target',
    `The address would choose the origin of the action ${quote(action)}. Write the origin out, or take it from data.`,
  );
}

function originOf(url: string): string {
  // An invalid URL is returned whole, so that it equals only itself.
  return URL.canParse(url, document.baseURI) ? new URL(url, document.baseURI).origin : url;
}
