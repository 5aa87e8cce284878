type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;

type NameEnd = Characters<'/?+*(){}.-:,;@=~!&\\'>;

/** Splits the text after a colon into the parameter's name and what follows it. */
type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? [Name, Text]
    : TakeName<Rest, `${Name}${First}`>
  : [Name, ''];

/** Skips a `(regular expression)` at the start of the text, with any groups inside it. */
type SkipExpression<Text, Open extends unknown[] = []> = Text extends `(${infer Rest}`
  ? SkipExpression<Rest, [...Open, 1]>
  : Open extends [1, ...infer StillOpen]
    ? Text extends `\\${'(' | ')'}${infer Rest}`
      ? SkipExpression<Rest, Open>
      : Text extends `${infer First}${infer Rest}`
        ? SkipExpression<Rest, First extends ')' ? StillOpen : Open>
        : ''
    : Text;

type Collect<Pattern> = Pattern extends `${string}:${infer Tail}`
  ? TakeName<Tail> extends [infer Name extends string, infer After]
    ? (SkipExpression<After> extends `${'' | '}'}${'?' | '*'}${string}`
        ? Partial<Record<Name, string>>
        : Record<Name, string>) &
        Collect<SkipExpression<After>>
    : never
  : unknown;

/** The parameters of a pattern: `PathParams<'user/:id?'>` is `{ id?: string }`. */
export type PathParams<Pattern extends string = string> = string extends Pattern
  ? Record<string, string>
  : { [Name in keyof Collect<Pattern>]: Collect<Pattern>[Name] };
