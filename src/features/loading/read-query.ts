import type { RouteDraft, RouteInfo } from '../../navigator/route-info.js';
import { applySchema, findValidator, requireSync } from '../../path/validators.js';
import type { Candidate } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { NavError, quote } from '../../support/errors.js';
import { isValue } from '../../support/values.js';

/** As in `page:int=1` or `tag[]`. The brackets may stand before or after the validator. */
const DECLARATION = /^([^:=]+?)(\[\])?(?::([^=[]+))?(\[\])?(?:=(.*))?$/;

/** Fills in `route.search` as the route's `query` declares. Gives a reason to skip the route if its schema refuses. */
export function readSearch(
  { route }: Candidate,
  info: RouteDraft,
): string | { waitsFor: string } | undefined {
  const declared = (route as Route).query;
  const { query } = info;
  if (typeof declared === 'string') {
    const entries: [key: string, value: unknown][] = [];
    for (const declaration of declared.match(/[^\s,]+/g) ?? []) {
      const waitsFor = readKey(declaration, query, entries);
      if (waitsFor) return { waitsFor };
    }
    info.search = Object.fromEntries(entries);
  } else if (declared) {
    const valueOf = (key: string): unknown =>
      query.getAll(key).length > 1 ? query.getAll(key) : query.get(key);
    const search = applySchema(
      declared,
      Object.fromEntries([...new Set(query.keys())].map((key) => [key, valueOf(key)])),
    );
    if (search === null) return 'its query schema refused';
    info.search = search as RouteInfo['search'];
  }
  return undefined;
}

/** Adds the key to `entries`, if it has a value. Gives the name of its validator instead, if that is not defined. */
function readKey(
  declaration: string,
  query: URLSearchParams,
  entries: [string, unknown][],
): string | undefined {
  const [, key, before, name, after, fallback] = DECLARATION.exec(declaration) ?? [];
  if (!key)
    throw new NavError(
      'bad-pattern',
      `The query ${quote(declaration)} can't be read. Write it as "page:int=1 sort tag[]".`,
    );
  const validator = name ? findValidator(name) : String;
  if (!validator) return name;
  const check = (texts: string[]): unknown[] =>
    texts.map((text) => requireSync(validator(text))).filter(isValue);
  const given = check(query.getAll(key).filter(Boolean));
  const values = given.length || fallback === undefined ? given : check([fallback]);
  if (before ?? after) entries.push([key, values]);
  else if (values.length) entries.push([key, values[0]]);
  return undefined;
}
