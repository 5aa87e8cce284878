import {
  asPlaceholder,
  isTruthy,
  PLACEHOLDER,
  ROUTE_NAME,
  splitFilters,
  valueAt,
} from '../features/templates/placeholders.js';
import { ancestorsOf, type Match } from '../routing/match.js';
import type { Route } from '../routing/route.js';
import type { Router } from '../routing/router.js';
import { isElement, native } from '../support/dom.js';
import { quote } from '../support/errors.js';

// Checks the names in the active routes' templates against the data that those routes have.

/** What a name's first part stands for: one value, or one for each row. */
type Names = ReadonlyMap<string, unknown[]>;

const MAX_ROWS = 200;

export function missingFields(router: Router): string[] {
  return router.matches.flatMap((match) => {
    const { view, error } = match;
    if (!view.active || error) return [];
    const { route } = view;
    const found = new Set<string>();
    const names = namesOf(match);
    const template = router.ask((feature) => feature.templateOf?.(route));
    for (const text of [route.pageTitle, route.pageDescription, route.pageImage])
      if (typeof text === 'string') checkText(text, names, found);
    if (template)
      checkNodes(
        template.matches('[each], [if]') ? branchesOf(route) : template.content.childNodes,
        names,
        found,
      );
    return Array.from(found, (fault) => `In ${route.tag}, ${fault}`);
  });
}

function namesOf(match: Match): Names {
  const { data, parent } = match.info;
  const names = new Map([
    ['data', [data]],
    ['parent', [parent]],
  ]);
  for (const { view } of [match, ...ancestorsOf(match)]) {
    const name = view.route.as;
    if (name && !names.has(name) && !ROUTE_NAME.test(name)) names.set(name, [view.info?.data]);
  }
  return names;
}

function branchesOf(route: Route): Node[] {
  return [...route.children].filter((child) => child.matches('template:not([slot])'));
}

function checkNodes(nodes: Iterable<Node>, names: Names, found: Set<string>): void {
  /** Whether an earlier branch of the chain shows for every row. */
  let isTaken = false;
  for (const node of nodes) {
    if (!isElement(node)) {
      if (node.nodeType === Node.TEXT_NODE) checkText(node.nodeValue!, names, found);
    } else if (native(node).matches('template:is([each], [if], [else])')) {
      isTaken = (isTaken && node.hasAttribute('else')) || checkBranch(node, names, found);
    } else if (isElement(node, 'template[use][with]:not([slot])')) {
      checkAttribute((node as Element).getAttribute('with')!, names, found, true);
    } else if (!isElement(node, '[slot=error], [slot=pending], template, script, style')) {
      const { attributes, childNodes } = native(node as Element);
      for (const { name, value } of isElement(node, 'nav-route, nav-tab') ? [] : attributes) {
        if (name[0] === '?') checkAttribute(value, names, found, true);
        else checkText(value, names, found);
      }
      checkNodes(childNodes, names, found);
    }
  }
}

/**
 * Checks a branch only if it shows, since a hidden branch may rightly name missing fields. Returns true for an `if`
 * that holds for every row, or a list that has items.
 */
function checkBranch(template: Element, names: Names, found: Set<string>): boolean {
  const [condition, each, key] = ['if', 'each', 'key'].map((name) => template.getAttribute(name));
  const { childNodes } = (template as Partial<HTMLTemplateElement>).content ?? template;
  const answers = condition
    ? checkAttribute(condition, names, found, true)?.map(
        (value) => isTruthy(value) !== condition.includes('!'),
      )
    : [true];
  // What a filter gives is not known here, so neither is which branch of the chain shows.
  if (condition?.includes('|') || each?.includes('|')) {
    if (each) checkAttribute(each, names, found);
    return true;
  }
  if (answers && !answers.includes(true)) return false;
  if (!each) {
    checkNodes(childNodes, names, found);
    return !!answers?.every(Boolean);
  }
  const items = checkAttribute(each, names, found)?.filter(Array.isArray).flat() ?? [];
  const inner = new Map(names).set(template.getAttribute('as')?.trim() || 'item', items.slice(0, MAX_ROWS));
  if (key) checkAttribute(key, inner, found);
  if (items.length) checkNodes(childNodes, inner, found);
  return items.length > 0;
}

function checkText(text: string, names: Names, found: Set<string>): void {
  for (const placeholder of text.matchAll(PLACEHOLDER)) checkPlaceholder(placeholder, names, found);
}

function checkAttribute(
  text: string,
  names: Names,
  found: Set<string>,
  isCondition?: boolean,
): unknown[] | undefined {
  const placeholder = asPlaceholder(text);
  return placeholder && checkPlaceholder(placeholder, names, found, isCondition);
}

/** Gives the values of the name that it starts with. */
function checkPlaceholder(
  [, name = '', filters = '']: RegExpMatchArray,
  names: Names,
  found: Set<string>,
  isCondition = false,
): unknown[] | undefined {
  const calls = splitFilters(filters);
  for (const argument of calls.flatMap((call) => call.slice(1))) checkName(argument, names, found);
  // These filters are for a field that may be missing.
  const isOptional = isCondition || name[0] === '!' || /^(default|then)$/.test(calls[0]?.[0] ?? '');
  return checkName(name, names, found, isOptional);
}

/**
 * Reports a field that the data lacks, and gives the name's values if it refers to data. A condition may test an
 * optional field, so it is reported only if the data has a field with a similar name.
 */
function checkName(
  written: string,
  names: Names,
  found: Set<string>,
  isCondition = false,
): unknown[] | undefined {
  const name = written.replace('!', '');
  const [first, ...keys] = name.split('.');
  let values = first === 'parent' && !/^(parent\.)+data/.test(name) ? undefined : names.get(first!);
  for (const key of keys) {
    const objects = values?.filter((value): value is object => typeof value === 'object' && !!value) ?? [];
    // An index past the end of a list is no mistake, and a query's keys aren't properties.
    const has = (object: object): boolean =>
      key in object || /^\d+$/.test(key) || valueAt(object, [key]) !== undefined;
    if (objects.length && !objects.some(has)) {
      const known = [...new Set(objects.flatMap((object) => Object.keys(object)))];
      const near = known.find((other) => isNear(key.toLowerCase(), other.toLowerCase()));
      const fix = near ? `Did you mean ${quote(near)}?` : `There are: ${known.slice(0, 12).join(', ')}.`;
      if (near || !isCondition)
        found.add(`${name} gives nothing, since the data has no ${quote(key)}. ${fix}`);
    }
    values = values?.map((value) => valueAt(value, [key]));
  }
  return values;
}

/** Whether two names differ only in a short run of letters, as after a typo. */
function isNear(a: string, b: string): boolean {
  let [start, end] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (start < shorter && a[start] === b[start]) start++;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end <= Math.min(2, shorter / 2);
}
