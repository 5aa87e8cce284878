import type { RouteInfo } from '../../navigator/route-info.js';
import { focusedElement, isElement } from '../../support/dom.js';
import { isChoice, resetFields, type Field } from '../forms/field-state.js';
import { withoutReports, type Context } from './context.js';
import { joinText, parseText, readsName } from './filled-text.js';
import type { Bind } from './fills.js';

const FILLED_LIMITS = 'input:is([min*="[["], [max*="[["], [step*="[["], [type*="[["])';

/** Nothing for a field without placeholders. */
export function bindField(element: Element, context: Context): Bind<HTMLInputElement> | undefined {
  const bindLimits = isElement(element, FILLED_LIMITS) ? followLimits : undefined;
  const bindValue = followValue(element, context);
  if (!bindLimits || !bindValue) return bindLimits ?? bindValue;
  return (field) => {
    const fills = [bindValue(field), bindLimits(field)];
    return (values) => fills.forEach((fill) => fill(values));
  };
}

/** A slider's value is clamped to the limits that it has at that moment, and doesn't come back when they widen. */
const followLimits: Bind<HTMLInputElement> = (field) => {
  let shown: string | undefined;
  let chosen: string | undefined;
  field.addEventListener('input', () => (chosen = field.value));
  return () => {
    const limits = [field.min, field.max, field.step, field.type].join();
    const isSame = shown === limits;
    shown = limits;
    if (!isSame && field.type === 'range' && field.value !== chosen) field.value = field.defaultValue;
  };
};

/**
 * A field that the user has edited no longer follows its default, whatever data comes. This resets the field when the
 * route's path changes, or when a navigation changes its default.
 */
function followValue(element: Element, context: Context): Bind<HTMLInputElement> | undefined {
  if (!isElement(element, 'input, textarea, select')) return undefined;
  const markup = isElement(element, 'input')
    ? (element as HTMLInputElement).defaultValue
    : (element as Element).innerHTML;
  // Only the names matter here. Their mistakes are reported where they are filled in.
  const text = parseText(markup, withoutReports(context));
  if (!text) return undefined;

  return (field) => {
    // The address may lag behind a search field, so a value that the user typed earlier must not reset the field.
    const typed = new Set<string>();
    if (readsName(text, /^(query|search|params|rest)/))
      field.addEventListener('input', () => typed.add(field.value.trim()));
    let shown: string | undefined;
    let shownAt: RouteInfo | undefined;
    /** The option that the user chose. A select's markup also changes with its labels, which must not reset it. */
    let chosen: string | undefined;
    if (isElement(field, 'select')) field.addEventListener('change', () => (chosen = field.value));

    return (values) => {
      const { path, query, screen } = values.route;
      const value = joinText(text, values);
      const [before, wasShown] = [shownAt, shown];
      shownAt = values.route;
      shown = value;
      if (
        !before ||
        (before.path === path && (value === wasShown || screen === before.screen || field.value === chosen))
      )
        return;
      const isTyping =
        focusedElement() === field && /push|replace/.test(context.router.pipeline.lastAction?.action ?? '');
      const written = readsName(text, /^search/) && field.name ? (query.get(field.name) ?? '') : value;
      if (isTyping && (typed.has(value.trim()) || typed.has(written.trim()))) return;
      typed.clear();
      followDefault(field);
    };
  };
}

/** An untouched field shows its default already, and costs no reset. */
export function followDefault(field: Field): void {
  const isShown = isChoice(field)
    ? field.checked === field.defaultChecked
    : field.value === field.defaultValue;
  if (!isShown) resetFields([field]);
}
