import { quote } from '../../support/errors.js';
import { warnOnce } from '../../support/warnings.js';
import type { Context, Values } from './context.js';
import { parseExpression, type Expression } from './expression.js';
import { isFilter } from './filters.js';
import { describeUnknown, reportUnknown } from './names.js';
import { PLACEHOLDER, splitFilters } from './placeholders.js';
import { textOf } from './text-of.js';

export interface Placeholder extends Expression {
  /** The fixed text before it. */
  readonly before: string;
}

/** Text with placeholders in it. */
export interface FilledText {
  readonly placeholders: Placeholder[];
  readonly after: string;
}

/** Gives nothing for text without placeholders. */
export function parseText(
  text: string,
  context: Context,
  isStrict = context.isStrict,
): FilledText | undefined {
  if (!text.includes('[[')) return undefined;
  const placeholders: Placeholder[] = [];
  let end = 0;
  for (const found of text.matchAll(PLACEHOLDER)) {
    const [written, name = '', filters] = found;
    const expression = parseExpression(found, context);
    if (expression) {
      placeholders.push({ ...expression, before: text.slice(end, found.index) });
      end = found.index + written.length;
    } else if (filters) {
      // Wikis write a link as "[[page | label]]", so only a filter's name shows that this is meant as a placeholder.
      if (context.reported && isFilter(splitFilters(filters)[0]![0]!))
        warnOnce(describeUnknown(quote(written), context));
    } else if (isStrict && !name.includes('|')) reportUnknown(quote(written), context);
    else if (context.reported && name.startsWith('result.'))
      warnOnce(`${quote(written)} is not filled. Use result only in the to of a <nav-form>.`);
  }
  return end ? { placeholders, after: text.slice(end) } : undefined;
}

export function joinText({ placeholders, after }: FilledText, values: Values): string {
  let text = '';
  for (const { before, read } of placeholders) text += before + textOf(read(values));
  return text + after;
}

/** The placeholder that is all of `text`, if there is one. */
export function lonePlaceholder({ placeholders, after }: FilledText): Placeholder | undefined {
  return placeholders.length === 1 && !placeholders[0]!.before && !after ? placeholders[0] : undefined;
}

/** Whether any of its placeholders reads a name that matches. */
export function readsName({ placeholders }: FilledText, pattern: RegExp): boolean {
  return placeholders.some(({ names }) => names.some((name) => pattern.test(name)));
}

export function lacksFilter({ placeholders }: FilledText): boolean {
  return placeholders.some(({ findFault }) => findFault());
}
