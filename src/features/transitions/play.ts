import type { Member, Route } from '../../routing/route.js';
import type { Motion } from '../../routing/switch-scope.js';
import { addStyles, prefersReducedMotion } from '../../support/styles.js';
import { findElement, isVisible } from '../../support/visibility.js';
import { playOuterKeyframes } from './outer-keyframes.js';
import { transitionStyles } from './styles.js';

/** Whether there is nothing to play for this name. */
export function hasNoAnimation(name: string | undefined): boolean {
  return !name || /^none$/i.test(name) || !('getAnimations' in document) || prefersReducedMotion();
}

/**
 * Marks the boxes with the words that CSS animates them by, until their animations end, then calls `done`.
 * Returns what ends it early.
 */
export function playTransition(
  host: Member,
  motion: Motion,
  moreWords: string[],
  done: () => void,
): () => void {
  const words = [...wordsFor(motion), motion.isBackward ? 'backward' : 'forward', ...moreWords];
  const [entering, leaving] = motion.boxes();
  const boxes = [...entering, ...leaving];
  const steady = boxes.filter((box) => box.localName !== 'dialog' && holdsFixedElement(box));
  const markAll = (on: boolean): void => {
    host.setState('transitioning', on);
    motion.overlap?.(on, words);
    for (const box of boxes)
      mark(
        box,
        [
          entering.includes(box) ? 'entering' : 'leaving',
          ...words,
          ...(steady.includes(box) ? ['_steady'] : []),
        ],
        on,
      );
  };
  for (const box of boxes)
    addStyles(isRoute(box) ? box : (box.getRootNode() as ShadowRoot).host, transitionStyles);
  markAll(true);
  const copies = boxes.flatMap((box) => (isRoute(box) ? [] : playOuterKeyframes(box)));
  const animations = boxes
    .flatMap((box) => box.getAnimations())
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);

  let isPlaying = true;
  const end = (): void => {
    if (!isPlaying) return;
    isPlaying = false;
    markAll(false);
    for (const copy of copies) copy.cancel();
    // Reading the style ends the animations now. WebKit would keep them on a box that is then covered.
    for (const box of boxes) box.getAnimations();
    done();
  };
  void Promise.allSettled(animations.map(({ finished }) => finished)).then(end);
  return end;
}

/** Its name, and the built-in one that it stands for. */
function wordsFor({ name, overlap }: Motion): string[] {
  const words = [name!.toLowerCase()];
  if (words[0] === 'view') words.push('fade');
  if (words[0] === 'platform') words.push(navigator.userAgent.includes('Android') ? '_rise' : 'slide');
  return overlap && /^(slide|_rise)$/.test(words.at(-1)!) ? [...words, '_overlap'] : words;
}

/** A transform would take such an element out of the window and into the box, at the foot of a long page. */
function holdsFixedElement(box: Element): boolean {
  return !!findElement(
    box,
    (element) => element !== box && getComputedStyle(element).position === 'fixed' && isVisible(element),
    true,
  );
}

function isRoute(box: Element): box is Route {
  return 'childSlot' in box;
}

function mark(box: Element, words: string[], on: boolean): void {
  for (const word of words) {
    if (isRoute(box)) box.setState(word, on);
    else box.part.toggle(word, on);
  }
  if (isRoute(box)) box.childSlot.inert = on && words[0] === 'leaving';
}
