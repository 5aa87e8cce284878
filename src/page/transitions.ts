import { playOuterKeyframes } from './outer-keyframes.js';
import { css, type Styles } from './styles.js';

/** A view that is coming or going. CSS animates it by the words that it is marked with. */
export interface Actor {
  box: Element;
  role: 'entering' | 'leaving';
  mark(words: string[], on: boolean): void;
}

export const TIMING =
  'var(--nav-transition-duration, 300ms) var(--nav-transition-easing, cubic-bezier(0.2, 0.8, 0.2, 1))';

/** The built-in transitions. `selector` gives the selector for a box that is marked with a word. */
export function transitionStyles(selector: (word: string) => string): Styles {
  return css`
    ${selector('entering')} {
      --_side: 1;
      --_motion: nav-enter;
    }
    ${selector('leaving')} {
      --_side: -1;
      --_motion: nav-leave;
    }
    ${selector('forward')} {
      --_way: var(--_side);
    }
    ${selector('backward')} {
      --_way: calc(-1 * var(--_side));
    }
    ${['slide', 'fade', 'scale'].map((name) => selector(name)).join()} {
      --_shift: 0%;
      --_scale: 1;
      --_opacity: 0;
      animation: var(--_motion) ${TIMING} both;
    }
    ${selector('slide')} {
      --_shift: calc(100% * var(--_way) * var(--_mirror, 1));
      --_opacity: 1;
    }
    ${selector('scale')} {
      --_scale: calc(1 - 0.08 * var(--_way));
    }
    :host {
      --_mirror: 1;
    }
    :host(:dir(rtl)) {
      --_mirror: -1;
    }
    @keyframes nav-enter {
      from {
        translate: var(--_shift);
        scale: var(--_scale);
        opacity: var(--_opacity);
      }
    }
    @keyframes nav-leave {
      to {
        translate: var(--_shift);
        scale: var(--_scale);
        opacity: var(--_opacity);
      }
    }
  `;
}

/** Whether there is nothing to play for this name. */
export function isStill(name: string | undefined): boolean {
  return !name || name === 'none' || matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Marks the actors with `words` until their animations end, then calls `done`. Returns what ends it early. */
export function playTransition(words: string[], actors: Actor[], done: () => void): () => void {
  const mark = (on: boolean): void => {
    for (const actor of actors) actor.mark([actor.role, ...words], on);
  };
  mark(true);
  const copies = actors.flatMap(({ box }) => (box.part.length ? playOuterKeyframes(box) : []));
  const animations = actors
    .flatMap(({ box }) => box.getAnimations())
    .filter(({ effect }) => effect?.getComputedTiming().endTime !== Infinity);

  let isPlaying = true;
  const end = (): void => {
    if (!isPlaying) return;
    isPlaying = false;
    mark(false);
    for (const copy of copies) copy.cancel();
    // Reading the style ends the animations now. WebKit would keep them on a box that is then covered.
    for (const { box } of actors) box.getAnimations();
    done();
  };
  void Promise.allSettled(animations.map(({ finished }) => finished)).then(end);
  return end;
}
