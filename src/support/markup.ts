/** A comment, an element whose content is no markup, or a tag. The first group is the name of such an element. */
export const MARKUP_TOKEN =
  /<!--.*?(?:-->|$)|<(noscript|script|style|textarea|title)(?=[\s/>]).*?(?:<\/\1|$)|<[!a-z](?:="[^"]*"|='[^']*'|[^>])*/gis;

/** The start tags in `text` that match `pattern`, each without its `>`. */
export function tagsIn(text: string, pattern: RegExp): string[] {
  return text.match(MARKUP_TOKEN)?.filter((token) => pattern.test(token)) ?? [];
}

export function isWholeDocument(text: string): boolean {
  return tagsIn(text, /^<(!doctype|html|body)(\s|$)/i).length > 0;
}
