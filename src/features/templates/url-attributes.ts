import { isElement } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { incompleteActions } from '../../support/incomplete-actions.js';
import { PLACEHOLDER } from '../../support/placeholders.js';
import { joinUrl, lonePlaceholder } from './fill-url.js';
import { joinText, parseText, type Context, type FilledText, type Values } from './names.js';

// What each attribute that holds a URL makes of its placeholders.

const URL_ATTRIBUTE = /^((xlink:)?href|src|(form)?action|poster|cite|background|to)$/;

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
  if (name === 'srcset') return readUrlList(value, /[\s,]*(\S*[^\s,])(\s[^,]*)?/g, ', ', context);
  if (name === 'ping') return readUrlList(value, /(\S+)/g, ' ', context);
  if (!isUrl) return (values) => joinText(text, values);
  if (name.endsWith('action')) return (values, element) => joinAction(text, values, element);

  const lone = lonePlaceholder(text);
  const isTarget = name === 'to';
  const isRedirect = isElement(ownerElement!, 'nav-redirect');
  // A redirect and a form fill `:name` and `*` in their `to`, but must not do so inside a value. A tab character hides
  // both from them, and URL parsers drop it afterwards.
  const adjust =
    isTarget && isElement(ownerElement!, 'nav-redirect, nav-form')
      ? (filled: string) => filled.replace(/(?=\*)|(?<=:)(?!\/)/g, '\t')
      : undefined;
  return (values) => {
    const whole = lone ? lone.read(values) : true;
    // An empty URL would mean this page. In `to` it is the route's own path, which a value may well mean.
    const isMissing = whole == null || whole === false || (whole === '' && !isTarget);
    if (isMissing && !isRedirect) return null;
    const url = joinUrl(text, values, adjust);
    // A tab at the start of the attribute would be trimmed away, so "./" goes before it.
    return adjust ? url.replace(/^\t\*/, './$&') : url;
  };
}

/** For `srcset` and `ping`. `entry` matches each URL with its size, if any. A URL that comes out empty is dropped. */
function readUrlList(list: string, entry: RegExp, separator: string, context: Context): JoinAttribute {
  const entries = Array.from(list.replace(PLACEHOLDER, '[[$1]]').matchAll(entry), ([, url, size = '']) => {
    return [url!, parseText(url!, context, false), size, parseText(size, context, false)] as const;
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
  const action = joinUrl(text, values, (filled, { isEncoded }, isInPath) => {
    if (isInPath && !filled && !isEncoded) incompleteActions.add(element);
    return filled;
  });
  // Anyone can send the user a link, so values from the address must not choose the origin that gets the fields.
  const withoutAddress = joinUrl(text, values, (filled, { isFromAddress, isEncoded }) =>
    isFromAddress && !isEncoded ? '-' : filled,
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
