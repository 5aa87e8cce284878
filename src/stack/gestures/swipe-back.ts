import type { StartTransition } from '../../routing/features.js';
import type { Shade } from '../stacks/scrim.js';
import { setPart } from '../views/parts.js';
import type { ScrollingView } from '../views/scrolling-view.js';
import { afterGlide, followTouch, glide, type Drag } from './drag.js';

const EDGE_PX = 30;
const FLICK_SPEED = 0.3;
/** How far the lower screen moves, as in a slide. */
const PARALLAX = 30;

/** What a swipe moves, and what it does. */
export interface SwipeSubject {
  readonly upper: ScrollingView;
  /** Missing where there is only a blank surface to reveal. */
  readonly lower: ScrollingView | undefined;
  /** More boxes that must hide what passes under them. */
  readonly others: Element[];
  readonly shade: Shade;
  pop(): Promise<unknown>;
}

/** Calls `begin` for a touch that sets out inwards from the leading edge of `box`. */
export function watchEdge(
  start: TouchEvent,
  box: HTMLElement,
  begin: (sign: number) => Drag | undefined,
): void {
  const { left, right } = box.getBoundingClientRect();
  const { clientX } = start.touches[0]!;
  const sign = getComputedStyle(box).direction === 'rtl' ? -1 : 1;
  if ((sign < 0 ? right - clientX : clientX - left) <= EDGE_PX)
    followTouch(start, 'X', (distance) => (distance * sign > 0 ? begin(sign) : undefined));
}

/** One swipe, from its first move until the screens are at rest. */
export class Swipe implements Drag {
  readonly subject: SwipeSubject;
  readonly #life = new AbortController();
  readonly signal = this.#life.signal;
  /** It has asked for the pop, and is holding still for the answer. */
  isPopping = false;
  readonly #sign: number;
  readonly #width: number;
  readonly #boxes: HTMLElement[];
  #glides: Animation[] = [];

  /** `sign` is -1 for right-to-left. */
  constructor(subject: SwipeSubject, sign: number) {
    const { upper, lower, others, shade } = (this.subject = subject);
    this.#sign = sign;
    this.#width = upper.frame.offsetWidth;
    this.#boxes = lower ? [upper.frame, lower.frame] : [upper.frame];
    shade.show([...this.#boxes, ...others]);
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
    this.#glideTo(0);
  }

  /** Takes the place of the pop's transition. */
  readonly complete: StartTransition = (done) => {
    this.signal.addEventListener('abort', done);
    this.#glideTo(1);
    return () => this.end();
  };

  /** Puts everything back at once. */
  end(): void {
    const { upper, lower, others, shade } = this.subject;
    if (this.signal.aborted) return;
    this.isPopping = false;
    for (const animation of this.#glides) animation.cancel();
    for (const box of this.#boxes) box.style.translate = '';
    shade.hide([...this.#boxes, ...others]);
    setPart(upper.frame, '_swiped', false);
    lower?.reveal(false);
    this.#life.abort();
  }

  #glideTo(progress: number): void {
    this.isPopping = false;
    this.#glides = this.#stylesAt(progress).map((style) => glide(...style));
    afterGlide(this.#glides[0]!, () => this.end());
  }

  #stylesAt(progress: number): [HTMLElement, 'translate' | 'opacity', string][] {
    const shifts = [100 * progress, PARALLAX * (progress - 1)];
    return [
      ...this.#boxes.map((box, index): [HTMLElement, 'translate', string] => [
        box,
        'translate',
        `${shifts[index]! * this.#sign}%`,
      ]),
      [this.subject.shade.element, 'opacity', `${1 - progress}`],
    ];
  }
}
