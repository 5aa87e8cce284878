import { checkScheme, schemeOf } from '../../path/resolve.js';
import { encodeSegment } from '../../path/segments.js';
import { PLACEHOLDER, placeholderText } from '../../support/placeholders.js';

/** A value is one component of the URL, or the whole of it. Throws `unsafe-target` if the result could run code. */
export function fillUrl(text: string, values: object): string {
  const template = text.trim();
  const url = template.replace(PLACEHOLDER, (placeholder, name: string, offset: number) => {
    const value = placeholderText(name, values);
    // The matched path is already encoded.
    if (placeholder === template || name === 'path' || !value) return value;
    return /[?#]/.test(template.slice(0, offset)) ? encodeURIComponent(value) : encodeSegment(value);
  });
  // The author's own scheme stands, unless values would become its code.
  if (/^(javascript|data)?$/.test(schemeOf(template) ?? '')) checkScheme(url);
  // An empty value must not turn the next segment into a host.
  return /^\/?\[\[.*\//.test(template) ? url.replace(/^\/+/, '/') : url;
}
