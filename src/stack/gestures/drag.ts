import { prefersReducedMotion } from '../../features/transitions/timing.js';
import { native } from '../../support/dom.js';

// Follows a finger or the mouse along one axis.

/** A touch has to move this far before its direction counts. */
const SLOP_PX = 4;
/** The speed at release is averaged over this many milliseconds before the release. */
const SPEED_MS = 100;
const SETTLE_TIMING = { duration: 320, easing: 'cubic-bezier(0.25, 0.8, 0.25, 1)' };

export interface Drag {
  move(distance: number): void;
  /** `speed` is in px/ms. */
  release(distance: number, speed: number): void;
  /** The browser has taken the touch, or the window has changed its size. */
  cancel(): void;
  /** Aborts if the drag is ended from outside, as by a navigation. */
  readonly signal?: AbortSignal;
}

/** Called once the direction is known. Returning `undefined` leaves the touch to the page. */
export type BeginDrag = (distance: number) => Drag | undefined;

/** The `touchstart` events that began a drag. Among nested draggable elements, only the innermost gets the touch. */
const taken = new WeakSet<Event>();

const keepCancelable = (): void => undefined;

/** Safari lets a move be cancelled only if there was a listener for it before the touch began. */
export function listenToTouches(
  element: HTMLElement,
  onStart: (start: TouchEvent) => void,
  isOn = true,
): void {
  const method = isOn ? 'addEventListener' : 'removeEventListener';
  element[method]('touchstart', onStart as EventListener, { passive: true });
  element[method]('touchmove', keepCancelable, { passive: false });
}

/** Call from the listener given to `listenToTouches`. Further fingers change nothing. */
export function followTouch(start: TouchEvent, axis: 'X' | 'Y', begin: BeginDrag): void {
  const first = start.touches[0]!;
  if (start.touches.length > 1) return;
  const [target] = start.composedPath() as [Node];
  const listener = start.currentTarget!;
  const tracker = new Tracker();
  const follow = (event: TouchEvent): void => {
    const touch = [...event.changedTouches].find(({ identifier }) => identifier === first.identifier);
    // A move is handled only once it has bubbled up to `listener`, so that inner listeners can prevent it first.
    const isEarly = event.type === 'touchmove' && event.currentTarget !== listener && target.isConnected;
    if (!touch || isEarly) return;
    const [x, y] = [touch.clientX - first.clientX, touch.clientY - first.clientY];
    const [along, across] = axis === 'X' ? [x, y] : [y, x];
    if (!tracker.drag && event.type === 'touchmove') {
      if (Math.hypot(x, y) < SLOP_PX) return;
      const isFree = event.cancelable && !event.defaultPrevented && !taken.has(start);
      if (!tracker.begin(isFree && Math.abs(along) > Math.abs(across) ? begin(along) : undefined)) return;
      taken.add(start);
    }
    if (tracker.drag && event.cancelable) event.preventDefault();
    tracker.take(event, along);
  };
  // Touch events keep going to the first target even after it is removed from the page, so listen there too.
  for (const node of [listener, target])
    for (const type of ['touchmove', 'touchend', 'touchcancel'])
      native(node).addEventListener(type, follow as EventListener, {
        passive: false,
        signal: tracker.signal,
      });
}

/** Like `followTouch`, for a vertical drag with a mouse or a pen. */
export function followPointer(start: PointerEvent, begin: BeginDrag): void {
  const tracker = new Tracker();
  const follow = (event: PointerEvent): void => {
    const distance = event.clientY - start.clientY;
    if (event.pointerId !== start.pointerId) return;
    if (
      !tracker.drag &&
      event.type === 'pointermove' &&
      (Math.abs(distance) < SLOP_PX || !tracker.begin(begin(distance)))
    )
      return;
    tracker.take(event, distance);
  };
  const target = native(start.composedPath()[0] as Element);
  // Capture keeps the events from a frame under the pointer. But it would keep the click from a closed shadow root.
  const mayHaveClosedRoot = target.localName.includes('-') && !target.shadowRoot;
  if (start.isTrusted && !mayHaveClosedRoot) target.setPointerCapture(start.pointerId);
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, follow, { signal: tracker.signal });
}

class Tracker {
  readonly #listening = new AbortController();
  readonly signal = this.#listening.signal;
  drag?: Drag;
  #recent: { time: number; distance: number }[] = [];

  /** Starts to report to `drag`. If there is no drag, stops listening and returns false. */
  begin(drag: Drag | undefined): boolean {
    const { signal } = this;
    const stop = (): void => this.#listening.abort();
    if (!(this.drag = drag)) stop();
    drag?.signal?.addEventListener('abort', stop, { signal });
    addEventListener('resize', (event) => this.take(event, 0), { signal });
    return !!drag;
  }

  take({ type, timeStamp: time }: Event, distance: number): void {
    this.#recent = [...this.#recent.filter((sample) => time - sample.time <= SPEED_MS), { time, distance }];
    if (type.endsWith('move')) return this.drag!.move(distance);
    this.#listening.abort();
    const oldest = this.#recent[0]!;
    if (/end|up/.test(type))
      this.drag?.release(
        distance,
        time > oldest.time ? (distance - oldest.distance) / (time - oldest.time) : 0,
      );
    else this.drag?.cancel();
  }
}

/** Sets an inline style, and animates to it from the previous inline value. */
export function animateTo(element: HTMLElement, property: 'translate' | 'opacity', to: string): Animation {
  const from = element.style[property] || '0';
  element.style[property] = to;
  return element.animate({ [property]: [from, to || '0'] }, prefersReducedMotion() ? 0 : SETTLE_TIMING);
}

/** Calls `then` when the animation finishes, but not if it is cancelled. */
export function afterAnimation({ finished }: Animation, then: () => void): void {
  finished.then(then, () => undefined);
}
