import { isElement, native } from '../../support/dom.js';

// Which touches belong to a screen's content. Each `path` leads from the touched element up to the screen's box.

/** An element that is taller than this much of its screen is that screen's content, and no widget in it. */
const WIDGET_SHARE = 0.75;

/** Whether something in `path` handles drags along `axis` itself, as a map, a slider or a carousel does. */
export function handlesDrags(path: HTMLElement[], axis: 'X' | 'Y'): boolean {
  const touchActionOf = (element: Element): string => getComputedStyle(element).touchAction;
  if (path.some((element) => isElement(element, '[type=range]') || touchActionOf(element) === 'none'))
    return true;
  const acrossOnly = axis === 'X' ? /^pan-y( pinch-zoom)?$/ : /^pan-x( pinch-zoom)?$/;
  const widget = path.findLast((element) => acrossOnly.test(touchActionOf(element)));
  // A rule that covers the whole screen is there to turn off the browser's own gestures, and claims nothing.
  const { offsetHeight = 0 } = widget && !isElement(widget, 'nav-bar') ? native(widget) : {};
  return offsetHeight > 0 && offsetHeight < WIDGET_SHARE * path.at(-1)!.clientHeight;
}

/** Whether something in `path` has scrolled away from its top, left or right edge, so that a drag would scroll it back. */
export function isScrolledFrom(edge: 'top' | 'left' | 'right', path: HTMLElement[]): boolean {
  const isVertical = edge === 'top';
  return path.some((element) => {
    const box = native(element);
    const { overflowX, overflowY, flexDirection, flexWrap, direction, transform, scale } =
      getComputedStyle(element);
    if (!/auto|scroll/.test(isVertical ? overflowY : overflowX)) return false;
    const room = isVertical ? box.scrollHeight - box.clientHeight : box.scrollWidth - box.clientWidth;
    const fromStart = Math.abs(isVertical ? box.scrollTop : box.scrollLeft);
    // A chat makes its list start at the bottom in one of these ways.
    const startsOpposite = isVertical
      ? flexDirection === 'column-reverse' ||
        flexWrap === 'wrap-reverse' ||
        new DOMMatrix(transform).d < 0 ||
        scale.includes('-')
      : ((direction === 'rtl') !== (flexDirection === 'row-reverse')) !== (edge === 'right');
    return (startsOpposite ? room - fromStart : fromStart) >= 1;
  });
}
