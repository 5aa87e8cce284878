import { checkScheme, schemeOf } from '../../path/resolve.js';
import { encodeSegment } from '../../path/segments.js';
import { textOf } from '../../support/placeholders.js';
import { joinText, type FilledText, type Values } from './names.js';

/** Each value is one component of the URL. Throws `unsafe-target` for one that can't be. */
export function joinComponents(
  { placeholders, after }: FilledText,
  values: Values,
  needsValues = false,
): string {
  let url = '';
  let isPastPath = false;
  for (const { before, read, isEncoded } of placeholders) {
    const value = textOf(read(values));
    isPastPath ||= /[?#]/.test(before);
    url +=
      before +
      (isEncoded || !(value || needsValues)
        ? value
        : isPastPath
          ? encodeURIComponent(value)
          : encodeSegment(value));
  }
  // An empty value must not turn the next segment into a host.
  return /^\/?$/.test(placeholders[0]!.before) ? (url + after).replace(/^[/\\]+/, '/') : url + after;
}

/** A value may also be the whole URL. Throws `unsafe-target` if the result could run code. */
export function joinUrl(text: FilledText, values: Values, needsValues: boolean): string {
  const { before } = text.placeholders[0]!;
  const isWhole = text.placeholders.length === 1 && !before && !text.after;
  const url = isWhole ? joinText(text, values) : joinComponents(text, values, needsValues);
  // The author's own scheme stands, unless values would become its code.
  if (/^(javascript|data)?$/.test(schemeOf(before) ?? '')) checkScheme(url);
  return url;
}
