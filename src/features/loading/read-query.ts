import type { RouteInfo } from '../../navigator/route-info.js';
import { applySchema, requireSync, findValidator } from '../../path/validators.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import { NavError, quote } from '../../support/errors.js';
import { isValue } from '../../support/values.js';

/** As in `page:int=1` or `tag[]`. The brackets may stand before or after the validator. */
const DECLARATION = /^([^:=]+?)(\[\])?(?::([^=[]+))?(\[\])?(?:=(.*))?$/;

/** Fills in `route.search` as the route's `query` declares. Gives a reason to skip the route if its schema refuses. */
export function readSearch(match: Match): string | undefined {
  const declared = (match.route as Route).query;
  const info = match.info!;
  const { query } = info;
  if (typeof declared === 'string') {
    const entries = declared.match(/[^\s,]+/g)?.flatMap((declaration) => readKey(declaration, match));
    info.search = Object.fromEntries(entries ?? []);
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

function readKey(declaration: string, match: Match): [key: string, value: unknown][] {
  const [, key, before, name, after, fallback] = DECLARATION.exec(declaration) ?? [];
  if (!key)
    throw new NavError(
      'bad-pattern',
      `The query ${quote(declaration)} can't be read. Write it as "page:int=1 sort tag[]".`,
    );
  const validator = name ? findValidator(name) : String;
  if (!validator) {
    match.waitsFor = name;
    return [];
  }
  const check = (texts: string[]): unknown[] =>
    texts.map((text) => requireSync(validator(text))).filter(isValue);
  const given = check(match.info!.query.getAll(key).filter(Boolean));
  const values = given.length || fallback === undefined ? given : check([fallback]);
  return (before ?? after) ? [[key, values]] : values.slice(0, 1).map((value) => [key, value]);
}
