import { reportOnce, rowAt, type Context, type Read } from './context.js';
import { ROUTE_NAME, valueAt } from './placeholders.js';

// What a name with dots, such as `post.author.name`, refers to.

export function firstPartOf(name: string): string {
  return name.split('.')[0]!;
}

/** Whether `name` starts with that of a row or of a route's data. */
export function isGivenName(name: string, { items, inheritedNames }: Context): boolean {
  return [...items, ...inheritedNames].includes(firstPartOf(name));
}

/** A route's own names, which no inherited name can hide. */
export function isReserved(name: string): boolean {
  return name === 'routes' || ROUTE_NAME.test(name);
}

/** Gives nothing for an unknown name. */
export function readerFor(name: string, context: Context): Read | undefined {
  const { router, items, inheritedNames, isPlainForm, used } = context;
  const keys = name.split('.');
  const [first = '', ...others] = keys;
  const depth = items.indexOf(first);
  used.add(first);
  if (depth >= 0) return (values) => valueAt(rowAt(values, depth).item, others);
  if (name === 'index' && items.length) return ({ index, inherited }) => index ?? inherited.named.get(name);
  if (isPlainForm && first !== 'error') return undefined;
  if (inheritedNames.includes(first)) return ({ inherited }) => valueAt(inherited.named.get(first), others);
  if (first === 'routes') return () => valueAt(router.routes, others);
  return ROUTE_NAME.test(name) ? ({ route }) => valueAt(route, keys) : undefined;
}

/** Whether a name's value comes from the address, rather than from the server or the app's own code. */
export function isFromAddress(name: string, context: Context): boolean {
  const [first = '', ...others] = name.split('.');
  const isGiven = isGivenName(name, context);
  if (isGiven && first !== context.routeItem) return context.addressNames.includes(first);
  const field = isGiven ? others.join('.') : name;
  return !/^((parent|routes\.\d+)\.)*(data|state|props|when|error|index)(\.|$)/.test(field);
}

export function describeUnknown(written: string, { items, inheritedNames }: Context): string {
  const names = [...new Set([...items, ...inheritedNames, 'data', 'params', 'search'])].join(', ');
  return `${written} is no name here. Start with ${names} or another field of the route, and use dots but no operators. A list is each="data" as="item", and a filter's "|" has a space on each side.`;
}

export function reportUnknown(written: string, context: Context): void {
  reportOnce(context, 'unknown-name', describeUnknown(written, context));
}
