import { encodeSegment } from '../../path/segments.js';
import { defineName, findName } from '../../support/named-functions.js';
import { formatDate, formatNumber, formatTime } from './intl-filters.js';
import { isTruthy } from './placeholders.js';
import { textOf } from './text-of.js';

export type Apply = (value: unknown, args: unknown[], language: string) => unknown;

interface BuiltIn {
  /** The fewest and the most arguments that it takes. */
  readonly arity: [number, number];
  /** What its first argument has to match. */
  readonly choices?: RegExp;
  /** For the message about wrong arguments. */
  readonly usage: string;
  readonly apply: Apply;
}

const dateFilter = (format: typeof formatDate, usual: string): BuiltIn => ({
  arity: [0, 1],
  choices: /^(short|medium|long|full)$/,
  usage: "nothing, 'short', 'medium', 'long' or 'full'",
  apply: (value, [style], language) => format(value, (style as string) ?? usual, language),
});

const withoutArguments = (apply: Apply): BuiltIn => ({ arity: [0, 0], usage: 'nothing', apply });
const withOneArgument = (apply: Apply): BuiltIn => ({ arity: [1, 1], usage: 'one value', apply });

const BUILT_IN = new Map<string, BuiltIn>(
  Object.entries({
    default: withOneArgument((value, [fallback]) => (value == null || value === '' ? fallback : value)),
    is: withOneArgument(
      (value, [other]) => value != null && other != null && textOf(value) === textOf(other),
    ),
    then: {
      arity: [1, 2],
      usage: 'one or two values',
      apply: (value, args) => args[isTruthy(value) ? 0 : 1],
    },
    date: dateFilter(formatDate, 'medium'),
    time: dateFilter(formatTime, 'short'),
    number: withoutArguments((value, _, language) => formatNumber(value, '', language)),
    currency: {
      arity: [1, 1],
      choices: /^[a-z]{3}$/i,
      usage: "a code such as 'EUR'",
      apply: (value, [code], language) => code && formatNumber(value, code as string, language),
    },
    entries: withoutArguments(entriesOf),
    path: withoutArguments((value) =>
      textOf(value)
        // Two slashes at the start would begin a host.
        .replace(/^\/+/, '/')
        .replace(/[^/]+/g, encodeSegment),
    ),
  } satisfies Record<string, BuiltIn>),
);

function entriesOf(value: unknown): { key: unknown; value: unknown }[] {
  if (!value || typeof value !== 'object') return [];
  // A Map, a query and headers keep their entries to themselves.
  const isCollection = typeof (value as Map<unknown, unknown>).get === 'function' && Symbol.iterator in value;
  const entries = isCollection ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
  return entries.map(([key, member]: [unknown, unknown]) => ({ key, value: member }));
}

/** The app's own filter of this name, which takes the place of a built-in one. */
export function ownFilter(name: string): ((...args: unknown[]) => unknown) | undefined {
  return findName('Filter', name) as ReturnType<typeof ownFilter>;
}

/** Names a filter for use in templates: `[[data.title | name 'argument']]`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a template's values have no types to check against
export function defineFilter(name: string, filter: (value: any, ...args: any[]) => unknown): void {
  defineName('Filter', name, filter);
}

export function isFilter(name: string): boolean {
  return BUILT_IN.has(name) || !!ownFilter(name);
}

/**
 * Gives a built-in filter, or else how to mend the call. `literals` has the value of each argument that is written out,
 * and `undefined` for each name.
 */
export function builtInFilter(name: string, literals: unknown[]): Apply | string {
  const filter = BUILT_IN.get(name);
  if (!filter) return `Call defineFilter('${name}', …), or use one of ${[...BUILT_IN.keys()].join(', ')}`;
  const { arity, choices, usage, apply } = filter;
  const fits = ([choice]: unknown[]): boolean => choice == null || !choices || choices.test(choice as string);
  if (literals.length < arity[0] || literals.length > arity[1] || !fits(literals))
    return `After ${name}, write ${usage}`;
  // An argument that is a name can be checked only once it has its value.
  if (literals[0] !== undefined) return apply;
  return (value, args, language) => (fits(args) ? apply(value, args, language) : undefined);
}
