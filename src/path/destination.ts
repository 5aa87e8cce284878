import { NavError, quote } from '../support/errors.js';
import type { PathParams } from './params.js';
import { parsePattern, type PathMatch } from './pattern.js';
import type { BuiltAddress } from './registered-paths.js';
import { checkLength, mergeQuery, parseAddress, type QueryInit } from './resolve.js';
import { matchPath } from './route-table.js';
import { encodeSegment } from './segments.js';

export interface DestinationOptions {
  query?: QueryInit;
  hash?: string;
  /** What a last `*` stands for. */
  rest?: string | number;
}

type Values<Params> = keyof Params extends never
  ? Record<string, never>
  : { [Name in keyof Params]: Params[Name] | number };

type ToArguments<Params> =
  Partial<Params> extends Params
    ? [params?: Values<Params>, options?: DestinationOptions]
    : [params: Values<Params>, options?: DestinationOptions];

export interface Destination<Pattern extends string> {
  readonly pattern: Pattern;
  match(path: string): PathMatch<PathParams<Pattern>> | null;
  /**
   * Builds the address. Other values than its own are ignored. Throws `unsafe-target` for values that a match would
   * not give back.
   */
  to(...args: ToArguments<PathParams<Pattern>>): BuiltAddress;
}

/** A parameter with its slash, expression and modifier; an optional group; or an escape or brace. */
const TOKEN =
  /(\/?):([$\p{ID_Continue}]+)(?:\((?:\\.|\(.*?\)|[^)])*\))?([?+*]?)|\{([^}]*)\}[?*]|\\(.)|[{}]\+?/gu;

/**
 * Names a pattern once, for both matching and building addresses.
 *
 * @example destination('/user/:id?').to({ id: 7 }) // '/user/7'
 */
export function destination<Pattern extends string>(pattern: Pattern): Destination<Pattern> {
  const { source } = parsePattern(pattern);
  const names = namesIn(source);

  function to(params: object = {}, { query, hash, rest }: DestinationOptions = {}): string {
    const given = Object.entries(params).filter(([name, value]) => value != null && names.includes(name));
    const values = new Map(given.map(([name, value]) => [name, String(value)]));
    const { path } = parseAddress(`${fill(source, values)}/${`${rest ?? ''}` && encodeSegments(`${rest}`)}`);
    checkLength(path);
    const found = matchPath<string>(pattern, path)?.params;
    if (
      !found ||
      names.some((name) => (Object.hasOwn(found, name) ? found[name] : undefined) !== values.get(name))
    ) {
      throw new NavError(
        'unsafe-target',
        `These values don't fit ${quote(pattern)}. Give one for each parameter.`,
      );
    }
    return path + mergeQuery('', query) + parseAddress(`#${`${hash ?? ''}`.replace(/^#/, '')}`).hash;
  }

  return { pattern, match: (path) => matchPath(pattern, path), to };
}

function namesIn(source: string): string[] {
  return [...source.matchAll(TOKEN)].flatMap(([, , name, , group]) => name ?? (group ? namesIn(group) : []));
}

function fill(source: string, values: Map<string, string>): string {
  return source.replace(
    TOKEN,
    (_, slash: string, name?: string, modifier?: string, group?: string, escaped?: string) => {
      if (group)
        return [...values.keys()].some((key) => group.includes(`:${key}`)) ? fill(group, values) : '';
      if (!name) return (escaped ?? '').replace('?', '%3F');
      const value = values.get(name);
      if (value === undefined) return '';
      return slash + (modifier === '+' || modifier === '*' ? encodeSegments(value) : encodeSegment(value));
    },
  );
}

function encodeSegments(text: string): string {
  return text.split('/').map(encodeSegment).join('/');
}
