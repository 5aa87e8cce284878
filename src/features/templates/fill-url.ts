import { checkScheme, schemeOf } from '../../path/resolve.js';
import { encodeSegment } from '../../path/segments.js';
import { NavError, quote } from '../../support/errors.js';
import type { Values } from './context.js';
import { lonePlaceholder, type FilledText, type Placeholder } from './filled-text.js';
import { ownText } from './text-of.js';

// A value must not change any part of a URL but its own. These functions throw `unsafe-target` for an unsafe value.

/** Makes a last change to a value's text, after encoding. `isInPath` is false in a query or a fragment. */
export type Adjust = (text: string, placeholder: Placeholder, isInPath: boolean) => string;

const asItIs: Adjust = (text) => text;

/** Each value is one component of the URL. */
export function joinComponents({ placeholders, after }: FilledText, values: Values, adjust = asItIs): string {
  let url = '';
  for (const placeholder of placeholders) {
    url += placeholder.before;
    // With hash history, "#/" begins a path.
    const isInPath = !/[?#]/.test(url.split('#/').at(-1)!);
    url += adjust(encodeAfter(url, placeholder, values, isInPath), placeholder, isInPath);
  }
  // An empty value must not turn the next segment into a host.
  return /^\/?$/.test(placeholders[0]!.before) ? (url + after).replace(/^[/\\]+/, '/') : url + after;
}

function encodeAfter(url: string, placeholder: Placeholder, values: Values, isInPath: boolean): string {
  const text = textFor(placeholder, values);
  if (placeholder.isEncoded) return /\?[^#]*$/.test(url) ? text.replace(/[&+]/g, encodeURIComponent) : text;
  if (!text || !isInPath) return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
  // "@" and "+" in mailto: and tel:, and the ":" before a port, would lose their meaning if they were encoded.
  const kept = /^\w+:(?!\/)/.test(url) ? /%40|%2B/g : url.endsWith('//') && /%3A(?=\d+$)/;
  return kept ? encodeSegment(text).replace(kept, decodeURIComponent) : encodeSegment(text);
}

function textFor({ names, readOrThrow }: Placeholder, values: Values): string {
  const text = ownText(readOrThrow(values));
  if (text !== undefined) return text;
  throw new NavError('unsafe-target', `${quote(names[0]!)} is an object. In a URL, name one of its fields.`);
}

/** A value may also be the whole URL, unless that could run code. */
export function joinUrl(text: FilledText, values: Values, adjust = asItIs): string {
  const lone = lonePlaceholder(text);
  const url = lone ? adjust(textFor(lone, values), lone, true) : joinComponents(text, values, adjust);
  // A scheme that the author wrote is trusted, except javascript: and data:, in which values would become code.
  if (/^(javascript|data)?$/.test(schemeOf(text.placeholders[0]!.before) ?? '')) checkScheme(url);
  return url;
}
