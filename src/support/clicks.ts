import { isElement } from './dom.js';

/** The elements that handle a click themselves, so that a link around them is not followed. */
const TAKES_CLICKS =
  'a[href], area[href], label, summary, [type=checkbox], [type=radio], [type=file], [type=color], form button:not([type=button]), form [type=submit], form [type=reset], form [type=image]';

const lastClicks = new WeakMap<EventTarget, number>();

/** Whether a click means "go there, in this tab". */
export function isPlainClick(event: MouseEvent): boolean {
  return !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** Whether a click is for something inside `link`, such as a checkbox, or is only for editing its text. */
export function isTakenInside(click: MouseEvent, link: HTMLElement): boolean {
  const path = click.composedPath();
  const takes = (target: EventTarget): boolean =>
    isElement(target, TAKES_CLICKS) && (target as HTMLLabelElement).control !== null;
  return link.isContentEditable || path.slice(0, Math.max(0, path.indexOf(link))).some(takes);
}

/** Whether it is the second half of a double click whose first brought `control` under the pointer. */
export function isStrayClick({ detail, timeStamp }: MouseEvent, control: EventTarget): boolean {
  const previous = lastClicks.get(control) ?? -Infinity;
  lastClicks.set(control, timeStamp);
  return detail === 2 && timeStamp - previous > 1000;
}

/** Whether an anchor's own attributes ask for the browser. */
export function asksForBrowser(anchor: Element): boolean {
  return (
    targetsOtherWindow(anchor.getAttribute('target')) || anchor.matches('[download], [rel~="external" i]')
  );
}

/** Whether a link or form with this `target` opens in another window or frame. `<base target>` is the default. */
export function targetsOtherWindow(own: string | null | undefined): boolean {
  return !/^(_self)?$/i.test(own ?? document.querySelector('base[target]')?.getAttribute('target') ?? '');
}
