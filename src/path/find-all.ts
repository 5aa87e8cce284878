import type { PathParams } from './params.js';
import { kindOf, nameOf, segmentsOf, type RouteMatch } from './pattern.js';
import { isFirstVisit, type Branch, type Leaf } from './radix-tree.js';
import { parseAddress } from './resolve.js';
import { decode, pathKey } from './segments.js';

/** Every pattern under `root` that matches `path`, however that is spelled. In no particular order. */
export function findAll<T>(
  root: Branch<T>,
  path: string,
  caseSensitive: boolean,
): Map<Leaf<T>, RouteMatch<T>> {
  const normal = parseAddress(path).path.replace(/^\/$/, '');
  const key = pathKey(normal);
  const found = new Map<Leaf<T>, RouteMatch<T>>();
  const visited = new Map<Branch<T>, Set<number>>();

  /** `at` is an offset in the key. `present` tells, for each parameter on the way, whether it took a segment. */
  function walk(branch: Branch<T>, at: number, present: boolean[]): void {
    const isAtEnd = at === key.length;
    if (isAtEnd || key[at] === '/') {
      branch.insertWaiting();
      branch.leaves?.forEach((leaf) => {
        if (found.has(leaf) || !(isAtEnd || leaf.pattern.open || leaf.matcher)) return;
        const match = leaf.matcher
          ? leaf.matcher(normal, caseSensitive)
          : read(leaf, normal, present, caseSensitive);
        if (match) found.set(leaf, match);
      });

      const { param, optional } = branch;
      const end = `${key}/`.indexOf('/', at + 1);
      if (param && !isAtEnd) walk(param, end, [...present, true]);
      if (optional)
        for (const next of isAtEnd ? [at] : [end, at]) {
          if (isFirstVisit(visited, optional, next)) walk(optional, next, [...present, next > at]);
        }
    }
    const fixed = branch.find(key, at, key.charCodeAt(at));
    if (fixed) walk(fixed, at + fixed.text.length, present);
  }

  walk(root, 0, []);
  return found;
}

/** Builds the match for a leaf. The tree ignores case, so this returns `undefined` if a case-sensitive check fails. */
function read<T>(
  { value, pattern }: Leaf<T>,
  path: string,
  present: boolean[],
  caseSensitive: boolean,
): RouteMatch<T> | undefined {
  const parts = path.split('/');
  const params: PathParams = {};
  let taken = 1;
  let parameter = 0;
  for (const segment of segmentsOf(pattern)) {
    if (kindOf(segment) !== 'fixed') {
      if (present[parameter++]) params[nameOf(segment)] = decode(parts[taken++]!);
    } else if (caseSensitive && pathKey(parts[taken]!, true) !== pathKey(segment, true)) return undefined;
    else taken++;
  }
  return {
    value,
    path: parts.slice(0, taken).join('/') || '/',
    rest: decode(parts.slice(taken).join('/')),
    params,
  };
}
