import { NavError, quote } from '../support/errors.js';
import { defineName, findName } from '../support/named-functions.js';
import { isPromise, isValue } from '../support/values.js';
import type { PathParams } from './params.js';

/** The part of [Standard Schema](https://standardschema.dev) that is used here. */
export interface StandardSchema {
  readonly '~standard': { validate(value: unknown): unknown };
}

/** Returns the converted value, or `null`, `undefined` or `false` to refuse the text. */
export type TextValidator = (text: string) => unknown;

const BUILT_IN = new Map<string, TextValidator>([
  ['int', (text) => /^-?\d+$/.test(text) && Number.isSafeInteger(+text) && +text],
  ['number', (text) => /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && isFinite(+text) && +text],
  ['uuid', (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) && text],
  ['slug', (text) => /^[a-z\d]+(-[a-z\d]+)*$/.test(text) && text],
  // Printing the date again catches days such as 30 February, which Date rolls over.
  ['date', (text) => new Date(text).toJSON() === `${text}T00:00:00.000Z` && new Date(text)],
]);

/** Some schemas, such as zod's, also return a promise when they throw, so the message names both causes. */
const SCHEMA_FAULT = 'A schema threw, or is asynchronous. Have it give an issue, or use a guard to wait.';

/** Adds a name for use in `validator="param:name"`. */
export function defineValidator(name: string, validate: TextValidator): void {
  defineName('Validator', name, validate);
}

export function findValidator(name: string): TextValidator | undefined {
  return (findName('Validator', name) as TextValidator | undefined) ?? BUILT_IN.get(name.toLowerCase());
}

/** Reads `"id:int day:date"` as pairs of a parameter and a validator's name. */
function parseRules(text: string): [param: string, name: string][] {
  const rules = text.replace(/\s*:\s*/g, ':').match(/[^\s,]+/g) ?? [];
  return rules.map((rule) => {
    const [param, name] = rule.split(':');
    if (param && name) return [param, name];
    throw new NavError('bad-pattern', `The validator ${quote(text)} can't be read. Write it as "id:int".`);
  });
}

/** The first name in a text validator that has no definition yet. */
export function undefinedValidator(text: string): string | undefined {
  return parseRules(text).find(([, name]) => !findValidator(name))?.[1];
}

/** Runs a validator in any of its three forms, and returns its value. */
export function validate<Route extends { params: PathParams }>(
  validator: string | StandardSchema | ((route: Route) => unknown),
  route: Route,
): unknown {
  if (typeof validator === 'string') {
    const values: Record<string, unknown> = { ...route.params };
    for (const [param, name] of parseRules(validator)) {
      if (!Object.hasOwn(values, param)) continue;
      values[param] = requireSync(findValidator(name)!(route.params[param]!));
      if (!isValue(values[param])) return null;
    }
    return values;
  }
  // Some schemas are functions too, so this test comes first.
  if ('~standard' in validator) {
    return applySchema(validator, route.params);
  }
  return requireSync(validator(route));
}

/** Returns the schema's output, or `null` if the schema refuses the input. */
export function applySchema(schema: StandardSchema, input: unknown): unknown {
  const result = requireSync(schema['~standard'].validate(input), SCHEMA_FAULT) as {
    value?: unknown;
    issues?: unknown;
  };
  return result.issues ? null : result.value;
}

/** Throws if `result` is a promise. Matching is synchronous, and would take a promise for an accepted value. */
export function requireSync(
  result: unknown,
  message = 'A validator or condition gave a promise. Use a guard to wait.',
): unknown {
  if (!isPromise(result)) return result;
  const error = new NavError('hook-failed', message);
  result.then(null, (cause: unknown) => (error.cause = cause));
  throw error;
}
