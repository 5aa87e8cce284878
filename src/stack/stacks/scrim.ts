import { SLIDE_TIMING } from '../../features/transitions/timing.js';
import type { Member } from '../../routing/route.js';
import { composedPath, create, isElement } from '../../support/dom.js';
import { css } from '../../support/styles.js';
import { SURFACE } from '../theme.js';
import { setPart } from '../views/parts.js';

export const scrimStyles = css`
  .scrim {
    z-index: 1;
    grid-area: var(--_view-area);
    background: light-dark(#0003, #0008);
    opacity: 0;
    pointer-events: none;
    will-change: opacity;
  }
  .forward {
    animation: nav-dim ${SLIDE_TIMING} both;
  }
  .backward {
    animation: nav-undim ${SLIDE_TIMING} both;
  }
  @keyframes nav-dim {
    to {
      opacity: 1;
    }
  }
  @keyframes nav-undim {
    from {
      opacity: 1;
    }
  }
  :host(:state(_overlap)) {
    isolation: isolate;
  }
`;

/** The overlay that dims the lower of two screens while the upper one slides over it. */
export class Scrim {
  readonly element = create('div');
  readonly #host: Member;

  constructor(host: Member) {
    this.#host = host;
  }

  /** Shows the scrim and makes `boxes` opaque. With a `direction`, a CSS animation fades the scrim. */
  show(boxes: Element[], direction = ''): void {
    paint(boxes, colourBehind(this.#host));
    this.element.className = `scrim ${direction}`;
    this.#host.setState('_overlap', true);
    this.#host.shadowRoot!.append(this.element);
  }

  hide(boxes: Element[]): void {
    paint(boxes, '');
    this.#host.setState('_overlap', false);
    this.element.style.opacity = '';
    this.element.remove();
  }
}

function paint(boxes: Element[], colour: string): void {
  for (const box of boxes) {
    (box as HTMLElement).style.backgroundColor = colour;
    setPart(box, '_opaque', !!colour);
  }
}

/** A screen has no background of its own, so it takes the nearest opaque background colour around the stack. */
function colourBehind(host: Element): string {
  const colours = composedPath(host).flatMap((node) =>
    isElement(node) ? getComputedStyle(node).backgroundColor : [],
  );
  return colours.find((colour) => colour && !/^rgba|\/|transparent/.test(colour)) ?? SURFACE;
}
