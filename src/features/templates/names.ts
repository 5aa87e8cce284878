import type { RouteInfo } from '../../navigator/route-info.js';
import type { Router } from '../../routing/router.js';
import { NavError, quote } from '../../support/errors.js';
import { PLACEHOLDER, ROUTE_NAME, textOf, valueAt } from '../../support/placeholders.js';

/** The values that a template's names refer to. Each row of a list has its own, linked to the outer ones. */
export interface Values {
  route: RouteInfo;
  item?: unknown;
  index?: number;
  outer?: Values;
}

/** Writes values into a copy of a template, or into one place of it. */
export type Fill = (values: Values) => void;

export type Read = (values: Values) => unknown;

/** Where in a template a name stands. */
export interface Context {
  readonly router: Router;
  /** The `as` of each list around it, innermost first. */
  readonly items: readonly string[];
  /** The names in `items` whose list comes from the address. */
  readonly addressItems: readonly string[];
  /** Collects the first part of each name that the template reads. */
  readonly used: Set<string>;
}

export interface Placeholder {
  /** The fixed text before it. */
  readonly before: string;
  readonly name: string;
  readonly read: Read;
  /** The value is a route's path, and so is already URL-encoded. */
  readonly isEncoded: boolean;
  readonly isFromAddress: boolean;
}

export interface FilledText {
  readonly placeholders: Placeholder[];
  readonly after: string;
}

export function newContext(router: Router): Context {
  return { router, items: [], addressItems: [], used: new Set() };
}

/** The context inside a list. */
export function withItem(context: Context, item: string, list: string): Context {
  const others = context.addressItems.filter((name) => name !== item);
  const addressItems = isFromAddress(list.replace(/[\s[\]]/g, ''), context) ? [item, ...others] : others;
  return { ...context, items: [item, ...context.items], addressItems };
}

/** Whether a name's value comes from the address, rather than from the server or the app's own code. */
function isFromAddress(name: string, { items, addressItems }: Context): boolean {
  const [first = '', ...others] = name.split('.');
  if (items.includes(first) && !addressItems.includes(first)) return false;
  // An item of `routes` has data too.
  const field = items.includes(first) ? others.join('.') : name;
  return !/^((parent|routes\.\d+)\.)*(data|state|props|when|error|index)(\.|$)/.test(field);
}

function readerFor(name: string, { router, items, used }: Context): Read | undefined {
  const keys = name.split('.');
  const [first, ...others] = keys;
  const depth = items.indexOf(first!);
  used.add(first!);
  if (depth >= 0) return (values) => valueAt(rowAt(values, depth).item, others);
  if (name === 'index' && items.length) return ({ index }) => index;
  if (first === 'routes') return () => valueAt(router.routes, others);
  return ROUTE_NAME.test(name) ? ({ route }) => valueAt(route, keys) : undefined;
}

function rowAt(values: Values, depth: number): Values {
  return depth ? rowAt(values.outer!, depth - 1) : values;
}

function reportUnknown(written: string, { router, items }: Context): void {
  const names = [...items, 'data', 'params', 'search'].join(', ');
  router.report(
    new NavError(
      'unknown-name',
      `${written} is no name here. Start with ${names} or another field of the route, and use dots but no operators. A list is each="data" as="item".`,
    ),
  );
}

/** For an attribute that holds one name, in brackets or not. An unknown one is reported, and gives nothing. */
export function readName(attribute: string, text: string, context: Context): Read {
  const name = /^\s*(?:\[\[)?\s*([^\s[\]()=<>&|!]+)\s*(?:\]\])?\s*$/.exec(text)?.[1];
  const read = name && readerFor(name, context);
  if (!read) reportUnknown(`${attribute}=${quote(text)}`, context);
  return read || (() => undefined);
}

/** As `readName`, with a `!` for the opposite. An empty array is false too. */
export function readCondition(
  attribute: string,
  text: string,
  context: Context,
): (values: Values) => boolean {
  const name = text.replace(/^(\s*(?:\[\[)?\s*)!/, '$1');
  const read = readName(attribute, name, context);
  return (values) => {
    const value = read(values);
    return !!(Array.isArray(value) ? value.length : value) === (name === text);
  };
}

/** Gives nothing for text without placeholders. Inside a list, an unknown name is reported as a likely typo. */
export function parseText(
  text: string,
  context: Context,
  isStrict = context.items.length > 0,
): FilledText | undefined {
  if (!text.includes('[[')) return undefined;
  const placeholders: Placeholder[] = [];
  let end = 0;
  for (const { 0: written, 1: name = '', index } of text.matchAll(PLACEHOLDER)) {
    const read = readerFor(name, context);
    if (read) {
      const isEncoded = /^(parent\.)*path$/.test(name) && !context.items.includes(name.split('.')[0]!);
      const before = text.slice(end, index);
      placeholders.push({ before, name, read, isEncoded, isFromAddress: isFromAddress(name, context) });
      end = index + written.length;
    } else if (isStrict) reportUnknown(quote(written), context);
  }
  return end ? { placeholders, after: text.slice(end) } : undefined;
}

export function joinText({ placeholders, after }: FilledText, values: Values): string {
  let text = '';
  for (const { before, read } of placeholders) text += before + textOf(read(values));
  return text + after;
}
