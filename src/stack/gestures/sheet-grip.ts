import { isElement } from '../../support/dom.js';

// Which part of a sheet a gesture began on.

/** The elements between the event's target and `dialog`. Empty for an event on the backdrop, or in another dialog. */
export function pathInside(dialog: Element, event: Event): HTMLElement[] {
  const path = event.composedPath().filter((node) => isElement(node));
  const end = path.findIndex((element) => isElement(element, 'dialog'));
  return path[end] === dialog ? path.slice(0, end) : [];
}

/** Whether `path` leads to the sheet's handle or its bar, and not to a control inside the bar. */
export function isGripIn(path: HTMLElement[]): boolean {
  const nearest = path.find((element) =>
    isElement(
      element,
      'a, button, input, select, textarea, [contenteditable], [role=slider], nav-bar, [part=handle]',
    ),
  );
  return !!nearest?.matches('nav-bar, [part=handle]');
}
