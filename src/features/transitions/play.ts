import type { Member, Route } from '../../routing/route.js';
import { addStyles } from '../../support/styles.js';
import { findElement, isVisible } from '../page/visibility.js';
import type { Motion } from './motion.js';
import { playOuterKeyframes } from './outer-keyframes.js';
import { transitionStyles } from './styles.js';
import { prefersReducedMotion } from './timing.js';

/** Whether there is nothing to play for this name. */
export function hasNoAnimation(name: string | undefined): boolean {
  return !name || /^none$/i.test(name) || !('getAnimations' in document) || prefersReducedMotion();
}

/**
 * Gives the boxes the custom states or part names that CSS animates, and calls `done` when their animations end.
 * Returns a function that ends the transition early.
 */
export function playTransition(
  host: Member,
  motion: Motion,
  moreWords: string[],
  done: () => void,
): () => void {
  const stateNames = [...stateNamesFor(motion), motion.isBackward ? 'backward' : 'forward', ...moreWords];
  const [entering, leaving] = motion.boxes();
  const boxes = [...entering, ...leaving];
  const steady = boxes.filter((box) => box.localName !== 'dialog' && holdsFixedElement(box));
  const markAll = (on: boolean): void => {
    host.setState('transitioning', on);
    motion.overlap?.(on, stateNames);
    for (const box of boxes)
      mark(
        box,
        [
          entering.includes(box) ? 'entering' : 'leaving',
          ...stateNames,
          ...(steady.includes(box) ? ['_steady'] : []),
        ],
        on,
      );
  };
  for (const box of boxes)
    addStyles(isRoute(box) ? box : (box.getRootNode() as ShadowRoot).host, transitionStyles);
  const paused = boxes
    .flatMap((box) => box.getAnimations())
    .filter(({ playState }) => playState === 'paused');
  markAll(true);
  const copies = boxes.flatMap((box) => (isRoute(box) ? [] : playOuterKeyframes(box)));
  const animations = boxes
    .flatMap((box) => box.getAnimations())
    .filter((animation) => endsByItself(animation) && !paused.includes(animation));

  let isPlaying = true;
  const end = (): void => {
    if (!isPlaying) return;
    isPlaying = false;
    markAll(false);
    for (const copy of copies) copy.cancel();
    // This forces a style update, which ends the animations. WebKit would keep them on a box that is then covered.
    for (const box of boxes) box.getAnimations();
    done();
  };
  void Promise.allSettled(animations.map(({ finished }) => finished)).then(end);
  return end;
}

/** An animation that scrolling drives has a percentage for its end, and one that repeats for ever has `Infinity`. */
function endsByItself({ effect }: Animation): boolean {
  return Number.isFinite(effect?.getComputedTiming().endTime);
}

/** The transition's name, followed by the built-in transition that `view` or `platform` stands for. */
function stateNamesFor({ name, overlap }: Motion): string[] {
  const stateNames = [name!.toLowerCase()];
  if (stateNames[0] === 'view') stateNames.push('fade');
  if (stateNames[0] === 'platform')
    stateNames.push(navigator.userAgent.includes('Android') ? '_rise' : 'slide');
  return overlap && /^(slide|_rise)$/.test(stateNames.at(-1)!) ? [...stateNames, '_overlap'] : stateNames;
}

/** A transform would position a fixed element against the box instead of the window, perhaps far down a long page. */
function holdsFixedElement(box: Element): boolean {
  return !!findElement(
    box,
    (element) => element !== box && getComputedStyle(element).position === 'fixed' && isVisible(element),
    true,
  );
}

function isRoute(box: Element): box is Route {
  return !!(box as Partial<Route>).checkMatch;
}

function mark(box: Element, stateNames: string[], on: boolean): void {
  for (const word of stateNames) {
    if (isRoute(box)) box.setState(word, on);
    else box.part.toggle(word, on);
  }
  if (isRoute(box)) box.childSlot.inert = on && stateNames[0] === 'leaving';
}
