import type { StartTransition } from '../../routing/features.js';
import { isElement } from '../../support/dom.js';
import type { Scrim } from '../stacks/scrim.js';
import { setPart } from '../views/parts.js';
import type { ScrollingView } from '../views/scrolling-view.js';
import { handlesDrags, isScrolledFrom } from './content-gestures.js';
import { afterAnimation, followTouch, animateTo, type Drag } from './drag.js';

const EDGE_PX = 30;
const FLICK_SPEED = 0.3;
/** How far the lower screen moves, in percent of its width. The `slide` transition moves it as far. */
const PARALLAX = 30;

/** What a swipe moves, and what it does. */
export interface SwipeSubject {
  readonly upper: ScrollingView;
  /** Missing where there is only a blank surface to reveal. */
  readonly lower: ScrollingView | undefined;
  /** Other boxes that have to be opaque while screens slide under them, such as a split view's column. */
  readonly others: Element[];
  readonly scrim: Scrim;
  pop(): Promise<unknown>;
}

/** Calls `begin` for a touch that starts at the leading edge of `box` and moves inwards, unless it is the content's. */
export function watchEdge(
  start: TouchEvent,
  box: HTMLElement,
  begin: (sign: number) => Drag | undefined,
): void {
  const { left, right } = box.getBoundingClientRect();
  const { clientX } = start.touches[0]!;
  const sign = getComputedStyle(box).direction === 'rtl' ? -1 : 1;
  if ((sign < 0 ? right - clientX : clientX - left) > EDGE_PX) return;
  const elements = start.composedPath().filter((node) => isElement(node));
  const path = elements.slice(0, elements.indexOf(box) + 1);
  if (!handlesDrags(path, 'X') && !isScrolledFrom(sign < 0 ? 'right' : 'left', path))
    followTouch(start, 'X', (distance) => (distance * sign > 0 ? begin(sign) : undefined));
}

/** One swipe, from its first move until the screens are at rest. */
export class Swipe implements Drag {
  readonly subject: SwipeSubject;
  readonly #life = new AbortController();
  readonly signal = this.#life.signal;
  /** The swipe has called `pop()`, and the screens stay where they are until that navigation commits or ends. */
  isPopping = false;
  readonly #sign: number;
  readonly #width: number;
  readonly #boxes: HTMLElement[];
  #animations: Animation[] = [];

  /** `sign` is -1 for right-to-left. */
  constructor(subject: SwipeSubject, sign: number) {
    const { upper, lower, others, scrim } = (this.subject = subject);
    this.#sign = sign;
    this.#width = upper.frame.offsetWidth;
    this.#boxes = lower ? [upper.frame, lower.frame] : [upper.frame];
    scrim.show([...this.#boxes, ...others]);
    setPart(upper.frame, '_swiped', true);
    lower?.reveal(true);
  }

  move(distance: number): void {
    const progress = Math.min(Math.max((distance * this.#sign) / this.#width, 0), 1);
    for (const [element, property, value] of this.#stylesAt(progress)) element.style[property] = value;
  }

  release(distance: number, speed: number): void {
    const isFlick = Math.abs(speed) > FLICK_SPEED;
    if (isFlick ? speed * this.#sign < 0 : distance * this.#sign <= this.#width / 2) return this.cancel();
    this.isPopping = true;
    void this.subject.pop().then(() => this.isPopping && this.cancel());
  }

  cancel(): void {
    this.#settleAt(0);
  }

  /** Takes the place of the pop's transition. */
  readonly complete: StartTransition = (done) => {
    this.signal.addEventListener('abort', done);
    this.#settleAt(1);
    return () => this.end();
  };

  /** Ends the swipe without an animation, and removes the styles that it set. */
  end(): void {
    const { upper, lower, others, scrim } = this.subject;
    if (this.signal.aborted) return;
    this.isPopping = false;
    for (const animation of this.#animations) animation.cancel();
    for (const box of this.#boxes) box.style.translate = '';
    scrim.hide([...this.#boxes, ...others]);
    setPart(upper.frame, '_swiped', false);
    lower?.reveal(false);
    this.#life.abort();
  }

  #settleAt(progress: number): void {
    this.isPopping = false;
    this.#animations = this.#stylesAt(progress).map((style) => animateTo(...style));
    afterAnimation(this.#animations[0]!, () => this.end());
  }

  #stylesAt(progress: number): [HTMLElement, 'translate' | 'opacity', string][] {
    const shifts = [100 * progress, PARALLAX * (progress - 1)];
    return [
      ...this.#boxes.map((box, index): [HTMLElement, 'translate', string] => [
        box,
        'translate',
        `${shifts[index]! * this.#sign}%`,
      ]),
      [this.subject.scrim.element, 'opacity', `${1 - progress}`],
    ];
  }
}
