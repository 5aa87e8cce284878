import { hookFailed, isNavError, quote, type NavError } from '../../support/errors.js';
import { isPromise } from '../../support/values.js';
import { afterGracePeriod, isFirstReport, warnOnce } from '../../support/warnings.js';
import type { Context, Read, Values } from './context.js';
import { builtInFilter, ownFilter, type Apply } from './filters.js';
import { isFromAddress, isGivenName, readerFor, reportUnknown } from './names.js';
import { asPlaceholder, isTruthy, splitFilters } from './placeholders.js';

// `name | filter argument | filter`, which is all of the grammar. Nothing is evaluated: each part is looked up.

export interface Expression {
  /** The name that it starts with, and then those among its arguments. */
  readonly names: string[];
  /** Gives nothing if a filter fails, and reports that. */
  readonly read: Read;
  /** For a URL, which would lead somewhere else without the value. */
  readonly readOrThrow: Read;
  /** How to mend a filter that is wrong or not yet defined. Until then, reading gives the text as it is written. */
  readonly findFault: () => string | undefined;
  /** Its value is a route's own path, which is never missing. */
  readonly isRoutePath: boolean;
  /** Its value is a path, and so is already URL-encoded. */
  readonly isEncoded: boolean;
  readonly isFromAddress: boolean;
}

interface FilterCall {
  readonly findFault: () => string | undefined;
  readonly run: (value: unknown, values: Values) => unknown;
}

/** Takes a match of `PLACEHOLDER`. Gives nothing if it doesn't start with a name that is known here. */
export function parseExpression(
  [written, start = '', filters = '']: RegExpMatchArray,
  context: Context,
): Expression | undefined {
  const name = start.replace(/^!/, '');
  const readStart = readerFor(name, context);
  if (!readStart) return undefined;
  const names = [name];
  const words = splitFilters(filters);
  const calls = words.map((call) => parseCall(call, names, context));
  const findFault = (): string | undefined => calls.find((call) => call.findFault())?.findFault();
  const isBare = !filters && name === start;
  let isMended = false;
  let failure: NavError | undefined;

  const readOrThrow: Read = (values) => {
    if (!(isMended ||= !findFault())) return written;
    let value = readStart(values);
    try {
      for (const call of calls) value = call.run(value, values);
    } catch (cause) {
      // One error for all the rows of a list, so that it is reported once.
      throw (failure ??= isNavError(cause) ? cause : hookFailed(`A filter in ${quote(written)}`, cause));
    }
    return name === start ? value : !isTruthy(value);
  };
  const read: Read = (values) => {
    try {
      return readOrThrow(values);
    } catch (error) {
      // A title or a slot is read anew each time that it shows.
      if (context.reported && isFirstReport((error as NavError).message))
        context.router.report(error as NavError);
      return undefined;
    }
  };

  if (filters) context.used.add('|');
  // A script further down the page may yet define the filter.
  if (context.reported && findFault())
    void afterGracePeriod().then(
      () => findFault() && warnOnce(`${quote(written)} is not filled. ${findFault()}.`),
    );
  const isRoutePath = isBare && /^(parent\.)*path$/.test(name) && !isGivenName(name, context);
  return {
    names,
    read: isBare ? readStart : read,
    readOrThrow: isBare ? readStart : readOrThrow,
    findFault,
    isRoutePath,
    isEncoded: isRoutePath || words.at(-1)?.[0] === 'path',
    isFromAddress: names.some((one) => isFromAddress(one, context)),
  };
}

/** Adds the names among the arguments to `names`. */
function parseCall([filter = '', ...args]: string[], names: string[], context: Context): FilterCall {
  const literals = args.map((word) =>
    /^['"]/.test(word) ? word.slice(1, -1) : /^-?\d*\.?\d+$/.test(word) ? +word : undefined,
  );
  const readers = args.map((word, index) => {
    if (literals[index] !== undefined) return () => literals[index];
    names.push(word);
    return readerFor(word, context);
  });
  const unknown = args[readers.indexOf(undefined)];
  const builtIn = builtInFilter(filter, literals);
  for (const feature of context.router.features) feature.useFilter?.(filter);
  return {
    findFault() {
      if (typeof builtIn === 'string' && !ownFilter(filter)) return builtIn;
      return unknown && `${quote(unknown)} is no name here. Put text in quotes, and use no operators`;
    },
    run(value, values) {
      const given = readers.map((read) => read!(values));
      const own = ownFilter(filter);
      if (!own) {
        const language = context.readLanguage?.(values, context) ?? values.inherited.pageLanguage();
        return (builtIn as Apply)(value, given, language);
      }
      const result = own(value, ...given);
      if (isPromise(result)) throw new Error('it gave a promise, which only a loader may');
      return result;
    },
  };
}

/** For an attribute that holds one expression, in brackets or not. A wrong one is reported, and gives nothing. */
export function readAttributeValue(
  attribute: string,
  text: string,
  context: Context,
): Pick<Expression, 'read' | 'isFromAddress'> {
  const found = asPlaceholder(text);
  const expression = found && !/[()=<>&|!]/.test(found[1]!) && parseExpression(found, context);
  if (!expression) {
    reportUnknown(`${attribute}=${quote(text)}`, context);
    return { read: () => undefined, isFromAddress: false };
  }
  const { read, findFault } = expression;
  return found[2]
    ? { ...expression, read: (values) => (findFault() ? undefined : read(values)) }
    : expression;
}

/** As `readAttributeValue`, by the rule of `if`, and with a `!` for the opposite. */
export function readCondition(
  attribute: string,
  text: string,
  context: Context,
): (values: Values) => boolean {
  const positive = text.replace(/^(\s*(?:\[\[)?\s*)!/, '$1');
  const { read } = readAttributeValue(attribute, positive, context);
  return (values) => isTruthy(read(values)) === (positive === text);
}
