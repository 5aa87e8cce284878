/**
 * Add the app's patterns to this interface, and the compiler checks each absolute link against them.
 *
 * @example
 * declare module 'nav-elements' {
 *   interface Register { paths: '/' | '/item/:id' | '/files/*' }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the app fills it
export interface Register {}

type Paths = Register extends { paths: infer Registered extends string } ? Registered : string;

/**
 * The patterns as lists of segments that each end in a slash: text, `:` for any one, or `*` for all the rest. The fixed
 * start of a pattern is taken whole, which keeps a thousand of them quick.
 */
type ListsOf<Pattern extends string> = Pattern extends `${string}${'{' | '('}${string}`
  ? Simplified<Pattern>
  : Pattern extends `/${infer Fixed}/:${infer Rest}`
    ? Fixed extends `${string}:${string}`
      ? Simplified<Pattern>
      : `${Fixed}/${Simplified<`:${Rest}`>}`
    : Pattern extends `${string}:${string}` | `${string}/`
      ? Simplified<Pattern>
      : Pattern extends `/${infer Fixed}`
        ? `${Fixed}/`
        : Simplified<Pattern>;

/** An optional parameter gives two lists. What only `URLPattern` understands is taken leniently. */
type Simplified<Pattern extends string> = Pattern extends `${infer Before}{${infer Group}`
  ? `${Simplified<Group extends `/${string}` ? Before : `${Before}:`>}*/`
  : Pattern extends `${infer First}/${infer Rest}`
    ? `${Segment<First>}${Simplified<Rest>}`
    : Segment<Pattern>;

type Segment<Text extends string> = Text extends `${string}${':' | '(' | '*'}${string}`
  ? Text extends `${string}*`
    ? '*/'
    : Text extends `${string}+`
      ? ':/*/'
      : Text extends `${string}?`
        ? ':/' | ''
        : ':/'
  : Text extends ''
    ? ''
    : `${Text}/`;

type ByFirstSegment<Lists extends string> = {
  [
    List in Lists as List extends `${infer First}/${string}` ? First : never
  ]: List extends `${string}/${infer Rest}` ? Rest : never;
};

/**
 * What follows each first segment, and `never` for any other text. The compiler groups a set of lists only once, so a
 * link costs a few look-ups however many paths there are.
 */
type Rests<Lists extends string> = ByFirstSegment<Lists> & Record<string, never>;

/** Whether a value was put into the text, as into `` `page-${number}` ``. */
type HasHole<Text extends string> = Record<never, never> extends Record<Text, 1> ? true : false;

/** What is left of the lists whose first segment fits `Text`. */
type After<Lists extends string, Text extends string> = Text extends ''
  ? Lists
  : Rests<Lists>[':'] | (Rests<Lists>[Text] extends never ? AfterHole<Lists, Text> : Rests<Lists>[Text]);

type AfterHole<Lists extends string, Text extends string> =
  HasHole<Text> extends true ? Rests<Lists>[Extract<keyof ByFirstSegment<Lists>, Text>] : never;

type Fits<Path extends string, Lists extends string> = '*/' extends Lists
  ? true
  : Path extends `${infer First}/${infer Rest}`
    ? Fits<Rest, After<Lists, First>>
    : IsEnd<After<Lists, Path>> extends true
      ? true
      : // A value in the last segment may hold more segments, or be empty.
        [string extends Path ? Lists : After<Lists, Path>] extends [never]
        ? false
        : HasHole<Path>;

type IsEnd<Lists> = '' extends Lists ? true : '*/' extends Lists ? true : false;

type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

type PatternLists = ListsOf<Paths>;

/** `To` if it is relative, a plain `string`, or fits a registered path. Else the paths, so that the error names them. */
export type Checked<To> = string extends Paths
  ? string
  : To extends `/${infer Path}`
    ? true extends Fits<Before<Before<Path, '#'>, '?'>, PatternLists>
      ? To
      : Paths
    : To;

/** Any string. As a constraint, it has the compiler keep the literal types in an array or object. */
export type AnyTarget = `/${string}` | (string & Record<never, never>);

/** The same for one target or several. */
export type CheckedTargets<To> = string extends Paths
  ? string | readonly string[]
  : To extends readonly (infer Each)[]
    ? readonly Checked<Each>[]
    : Checked<To>;

/** The same for an entry of `setStack()`, which may be an object with a `to`. `Plain` is its type with no check. */
export type CheckedEntry<Entry, Plain> = string extends Paths
  ? Plain
  : Entry extends { to: infer To }
    ? [To] extends [Checked<To>]
      ? Entry
      : { to: Paths }
    : Checked<Entry>;

/** The same for a path that stands for all those at and below it, and so need only be the start of one. */
export type CheckedPrefix<To extends string> = string extends Paths
  ? string
  : To extends `/${infer Path}`
    ? true extends Fits<`${Path}/${string}`, PatternLists>
      ? To
      : Paths
    : To;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;
type Letter = Characters<'abcdefghijklmnopqrstuvwxyz'>;
type Relative = '' | `${Letter | Uppercase<Letter> | Characters<'0123456789.?#_-~%@:*'>}${string}`;

type Filled<List> = List extends `${infer First}/${infer Rest}`
  ? First extends '*'
    ? '' | `/${string}`
    : `/${First extends ':' ? string : First}${Filled<Rest>}`
  : '';

/** A query or fragment may follow. A last parameter takes those already. */
type WithEndings<Path extends string> = Path extends ''
  ? WithEndings<'/'>
  : `${Path}?` extends Path
    ? Path
    : Path | `${Path}${'?' | '#'}${string}`;

/** An address that the library has built, which any `to` takes. */
export type BuiltAddress = string extends Paths ? string : string & { readonly [BUILT]: true };

declare const BUILT: unique symbol;

/**
 * The `to` of a tag in JSX or Svelte. A tag can't be generic, and no other type takes `string` but refuses a wrong
 * path, so this one refuses `string`.
 */
export type TagTarget = string extends Paths
  ? string
  : // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- only while nothing is registered
    WithEndings<Filled<PatternLists>> | Relative | BuiltAddress;
