import { NavError, quote } from '../support/errors.js';
import type { PathParams } from './params.js';
import { MAX_PATH_LENGTH } from './resolve.js';
import { decode } from './segments.js';
import { urlPatternClass, type PathnamePattern } from './url-pattern.js';

export interface PathMatch<Params = PathParams> {
  /** The part of the path that the pattern matched, without what `*` took. */
  path: string;
  /** What `*` took: decoded, with no leading slash. */
  rest: string;
  params: Params;
}

export interface RouteMatch<T> extends PathMatch {
  value: T;
}

/** @internal */
export interface Pattern {
  /** Trimmed, with a leading slash and without the last `*`. */
  source: string;
  /** Whether it ended in `*`. */
  open: boolean;
  /** `simple` is text, `:name` and `:name?`. In `plain`, that text is only ASCII letters, digits and `-`. */
  syntax: 'plain' | 'simple' | 'URLPattern';
}

/** Most patterns match this and need no tidying or further checks. The lookahead rejects a repeated parameter name. */
const PLAIN_PATTERN = /^(\/([a-z\d-]+|:([a-z]\w*)\??(?!.*:\3)))+$/i;
const SIMPLE_PATTERN = /^(\/(:[$_\p{ID_Start}][$\p{ID_Continue}]*\??|[^/:*?+(){}\\]*))*$/u;
/**
 * An optional `//`, which no normalized path has. Without it at both ends of a pattern, Firefox compares the fixed text
 * at those ends case-sensitively.
 */
const NEVER = '{//}?';
const REST_GROUP = '$rest';

const COMMON_MISTAKES: [mistake: RegExp, fix: string][] = [
  [/\/:\w+(-\w+)+\??(\/|$)/, 'A name ends at "-". Write :userId, or {:user}-id for a suffix'],
  [/\/(\{\w+\}|\[\w+\]|<\w+>)(\/|$)/, 'Write a parameter as :name'],
  [/\/\*\w/, 'Write a last * alone'],
  [/#|\?\w+=/, 'Leave out the query and hash'],
  [/\/\.\.?(\/|$)/, 'Start with / instead of dot segments'],
  [/:__proto__|:([\w$]+)(?![\w$]).*:\1(?![\w$])/, 'Give each parameter a name of its own'],
];

/** @internal */
export function parsePattern(text: string): Pattern {
  const open = text.endsWith('/*');
  const source = (text[0] === '/' ? '' : '/') + (open ? text.slice(0, -2) : text);
  return PLAIN_PATTERN.test(source) ? { source, open, syntax: 'plain' } : tidyPattern(text);
}

function tidyPattern(text: string): Pattern {
  const parts = text.trim().split('/').filter(Boolean);
  if (parts[0] === '.') parts.shift();
  const open = /^\*\*?$/.test(parts.at(-1) ?? '');
  if (open) parts.pop();
  const source = `/${parts.join('/')}`;
  const outsideExpressions = source.replace(/\(.*?\)(?=[?+*]?(\/|$))/g, '()');
  for (const [mistake, fix] of COMMON_MISTAKES)
    if (mistake.test(outsideExpressions)) throw badPattern(text, fix);
  return { source, open, syntax: source === '/' || SIMPLE_PATTERN.test(source) ? 'simple' : 'URLPattern' };
}

/** @internal The pattern's segments as they were written. A pattern for `URLPattern` has none. */
export function segmentsOf({ source, syntax }: Pattern): string[] {
  return syntax === 'URLPattern' || source === '/' ? [] : source.slice(1).split('/');
}

export function kindOf(segment: string): 'fixed' | 'param' | 'optional' {
  return segment[0] !== ':' ? 'fixed' : segment.endsWith('?') ? 'optional' : 'param';
}

export function nameOf(parameter: string): string {
  return parameter.slice(1).replace('?', '');
}

/** @internal */
export type Matcher<T> = (path: string, caseSensitive: boolean) => RouteMatch<T> | undefined;

/** @internal Hands a pattern to `URLPattern`. Its matcher takes the path with `""` for `/`. */
export function compilePattern<T>({ source, open }: Pattern, value: T): Matcher<T> {
  const URLPattern = urlPatternClass();
  if (!URLPattern) throw badPattern(source, 'It needs URLPattern. Import urlpattern-polyfill first');
  const compile = (text: string): PathnamePattern[] | undefined => {
    const pathname = NEVER + (open ? `${text}{/:${REST_GROUP}(.*)}?` : text).replace(/^\/\{\//, '{/') + NEVER;
    try {
      return [false, true].map((ignoreCase) => new URLPattern({ pathname }, { ignoreCase }));
    } catch {
      return undefined;
    }
  };
  const [strict, loose] = compile(source) ?? compile(escapeInClasses(source)) ?? [];
  if (!strict)
    throw badPattern(source, 'Close each bracket, name each colon, and put \\ before a literal + ? * : ( {');

  return (path, caseSensitive) => {
    if (path.length > MAX_PATH_LENGTH) return undefined;
    const pattern = (caseSensitive ? strict : loose)!;
    const found = pattern.exec({ pathname: path || '/' }) ?? (path ? null : pattern.exec({ pathname: '' }));
    if (!found) return undefined;
    const { [REST_GROUP]: rest = '', ...groups } = found.pathname.groups;
    const params: PathParams = {};
    for (const [name, text] of Object.entries(groups)) if (text) params[name] = decode(text);
    const matched = rest ? path.split('/').slice(0, -rest.split('/').length).join('/') : path;
    return { value, path: matched || '/', rest: decode(rest), params };
  };
}

/** Browsers compile with the `v` flag, under which punctuation in a class, as in `[a-z-]`, has to be escaped. */
function escapeInClasses(source: string): string {
  return source.replace(
    /(\[\^?)((?:\\.|[^\]])*)/g,
    (_, start: string, members: string) =>
      start +
      members.replace(/\\p\{.*?\}|\\[dsw]|(?:\\?\w|\\.)-\w|\\.|(\W)/gi, (kept, mark?: string) =>
        mark ? `\\x${mark.charCodeAt(0).toString(16)}` : kept,
      ),
  );
}

function badPattern(text: string, fix: string): NavError {
  return new NavError('bad-pattern', `The pattern ${quote(text)} can't be used. ${fix}.`);
}
