import type { RouteInfo } from '../../navigator/route-info.js';
import type { Router } from '../../routing/router.js';
import { create, isElement } from '../../support/dom.js';
import { aroundForms, blueprintOf, compile } from './compile.js';
import type { Fill } from './names.js';
import { Stamp } from './stamp.js';

/** The fills of the plain children that have shown a form's error. Their markup holds the last values. */
const plainFills = new WeakMap<Element, Fill[]>();

/** Fills the `<template>` that `host` has for a slot, or a form's plain child. Gives what takes it away. */
export function fillSlot(
  host: Element,
  slot: string,
  route: RouteInfo,
  router: Router,
): (() => void) | undefined {
  const [around, items = []] = aroundForms.get(host) ?? [];
  const context = { router, items, used: new Set<string>() };
  const values = { ...around, route };
  const template = host.querySelector<HTMLTemplateElement>(`:scope > template[slot=${slot}]`);
  if (template) {
    const stamp = new Stamp(blueprintOf(template.content.childNodes, context));
    const box = create('div', { slot });
    stamp.fill(values);
    box.append(stamp.fragment);
    template.after(box);
    return () => box.remove();
  }
  for (const child of isElement(host, 'nav-form') ? host.querySelectorAll(`:scope > [slot=${slot}]`) : []) {
    if (!plainFills.has(child)) compile(child, context)?.(child, plainFills.set(child, []).get(child)!);
    for (const fill of plainFills.get(child) ?? []) fill(values);
  }
  return undefined;
}
