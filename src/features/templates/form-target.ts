import { NavError, quote } from '../../support/errors.js';
import { withoutReports, type Context } from './context.js';
import { lacksFilter, parseText, readsName, type FilledText } from './filled-text.js';
import { bindAttribute, type Bind } from './fills.js';
import type { Surroundings } from './inheritance.js';
import { isGivenName } from './names.js';
import { joinTarget } from './url-attributes.js';

// `[[result…]]` in the `to` of a `<nav-form>`. Such a `to` is filled in one pass after the save, so that no value is ever
// read as a placeholder.

/** The forms whose `to` was filled with their template, and so is data. */
const filled = new WeakSet<Element>();

/** Gives nothing unless `to` reads the form's answer. */
function parseTarget(to: string, context: Context): FilledText | undefined {
  if (isGivenName('result', context)) return undefined;
  const inner = { ...context, inheritedNames: ['result', ...context.inheritedNames] };
  const text = parseText(to, withoutReports(inner));
  return text && readsName(text, /^result(\.|$)/) ? parseText(to.trim(), inner, true) : undefined;
}

export function bindTarget(attribute: Attr, context: Context): Bind<Element> | undefined {
  const bind = parseTarget(attribute.value, context) ? undefined : bindAttribute(attribute, context);
  return bind && ((form) => (filled.add(form), bind(form)));
}

export function fillTarget(
  form: Element,
  to: string,
  result: unknown,
  [values, context]: Surroundings,
): string {
  const text = !filled.has(form) && parseTarget(to, context);
  if (!text) return to;
  const inherited = { ...values.inherited, named: new Map(values.inherited.named).set('result', result) };
  return joinTarget(text, { ...values, inherited }, (value, { names, isRoutePath }, isInPath) => {
    if (!lacksFilter(text) && (value || !isInPath || isRoutePath)) return value;
    throw new NavError(
      'unknown-name',
      `<nav-form to=${quote(to)}> has no value for ${quote(names[0]!)}. Check that against the server's JSON.`,
    );
  });
}
