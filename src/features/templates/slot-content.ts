import type { RouteInfo } from '../../navigator/route-info.js';
import type { Route } from '../../routing/route.js';
import { create } from '../../support/dom.js';
import { shownBy } from './branches.js';
import { blueprintOf, compile } from './compile.js';
import type { Fill } from './context.js';
import { errorFills } from './error-fills.js';
import type { Surroundings } from './inheritance.js';
import { Stamp } from './stamp.js';

/** The fills of the plain children that have shown in a slot. They are kept, since filling overwrites placeholders. */
const plainFills = new WeakMap<Element, Fill[]>();
/** The screen that each copy of a slot's template was made for. */
const screenKeys = new WeakMap<Element, string | undefined>();

/**
 * Fills the `<template>` or the plain children that `host` has for a slot. For a template, returns a function that
 * removes the copy.
 */
export function fillSlot(
  host: Element,
  slot: string,
  [values, context]: Surroundings,
): (() => void) | undefined {
  const { route } = values;
  const template = host.querySelector<HTMLTemplateElement>(`:scope > template[slot=${slot}]`);
  if (template) {
    // A form outside any route has no screen.
    const key = (route as Partial<RouteInfo>).screen?.key;
    // A stack's screens share their route's slot, which goes to the one that is shown last.
    for (const other of host.querySelectorAll(`:scope > [slot=${slot}]`))
      if ((screenKeys.get(other) ?? key) !== key) other.remove();
    const stamp = new Stamp(blueprintOf(shownBy(template), context));
    const box = create('div', { slot });
    stamp.fill(values);
    box.append(stamp.fragment);
    template.after(box);
    screenKeys.set(box, key);
    return () => box.remove();
  }
  // A framework owns these nodes, and any "[[…]]" in their text is data rather than a placeholder.
  if ((host as Partial<Route>).mount) return undefined;
  for (const child of host.querySelectorAll(`:scope > [slot=${slot}]`)) {
    const fillError = errorFills.get(child);
    if (fillError) fillError(route.error);
    else if (!plainFills.has(child)) compile(child, context)?.(child, plainFills.set(child, []).get(child)!);
    for (const fill of plainFills.get(child) ?? []) fill(values);
  }
  return undefined;
}
