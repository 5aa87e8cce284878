import { isLightOnLight } from '../../features/page/colour-scheme.js';
import type { Member } from '../../routing/route.js';
import { composedPath, isElement } from '../../support/dom.js';
import { css, styledShadow } from '../../support/styles.js';
import { barStyles } from './bar-styles.js';

/** A large bar collapses when less than this much of it is in sight. */
const OPEN_SHARE = 0.7;
/** A row that would hide more than this much of its screen scrolls away with the content. */
const MAX_STICKY_SHARE = 0.4;
/** A title may take two lines between the buttons if it has this much of the row. */
const WRAPPING_SHARE = 0.35;
/** How many widths of text fit on two lines, which are seldom full. */
const TWO_LINES = 1.7;

/** Fits a `<nav-bar>` to its text and its screen, as far as CSS can't. */
export class BarLayout {
  readonly #bar: Member;
  /** The scrolling box of the bar's screen. */
  readonly #box: HTMLElement | undefined;
  // The callback waits a frame, since a change of size inside it would cause a resize loop.
  readonly #sizes = new ResizeObserver(() => this.fitSoon());
  readonly #collapsing: IntersectionObserver;
  #frame = 0;
  #largeHeight?: number;

  constructor(bar: Member, isLarge: boolean) {
    this.#bar = bar;
    this.#box = composedPath(bar).find((node) => isElement(node, '[part~=view]'));
    this.#collapsing = new IntersectionObserver((entries) => entries.forEach(this.#collapse), {
      threshold: [0, OPEN_SHARE],
    });
    if (isLarge) this.#collapsing.observe(bar);
    for (const element of [bar, this.#box ?? bar, ...(this.#row?.children ?? [])])
      this.#sizes.observe(element);
    this.fitSoon();
  }

  /** Fits the bar just before the next paint, when the browser has to lay it out anyway. */
  fitSoon(): void {
    this.#frame ||= requestAnimationFrame(() => this.fit());
  }

  fit(): void {
    const [bar, row, box] = [this.#bar, this.#row, this.#box];
    this.#frame = 0;
    // Measuring in a covered screen would have the browser lay all of that out.
    if (!row || !bar.checkVisibility({ visibilityProperty: true })) return;
    const scrollTop = box?.scrollTop;
    for (const state of ['_crowded', '_dark']) bar.setState(state, false);
    bar.setState('_dark', isLightOnLight(bar));
    bar.setState('_crowded', isCrowded(row));

    const height = row.offsetHeight;
    // While it was measured the bar was lower, which pulls up a screen that is scrolled to its end.
    if (box && box.scrollTop < scrollTop!) box.scrollTo({ top: scrollTop, behavior: 'instant' });
    const isTall = height > MAX_STICKY_SHARE * (box?.clientHeight ?? innerHeight);
    bar.setState('_tall', isTall);
    // So that the bar doesn't cover a fragment or a focused field that is scrolled to.
    if (box) box.style.scrollPaddingTop = isTall ? '' : `${height + 1}px`;
    this.#stickAbove(bar.shadowRoot?.querySelector<HTMLElement>('[part~=large]')?.offsetHeight);
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.#sizes.disconnect();
    this.#collapsing.disconnect();
  }

  get #row(): HTMLElement | null {
    return this.#bar.shadowRoot?.querySelector('[part=bar]') ?? null;
  }

  /** The bar sticks once its large title has scrolled away. A style sheet says so, since its `style` is the app's. */
  #stickAbove(largeHeight: number | undefined): void {
    if (this.#largeHeight === largeHeight) return;
    this.#largeHeight = largeHeight;
    const offset = css`
      :host {
        --_large: ${`${largeHeight ?? 0}px`};
      }
    `;
    styledShadow(this.#bar, barStyles, offset);
  }

  /** Compares heights and not areas, since a sliding screen clips the bar at the side without collapsing it. */
  readonly #collapse = ({ intersectionRect, boundingClientRect }: IntersectionObserverEntry): void => {
    if (intersectionRect.width)
      this.#bar.setState('collapsed', intersectionRect.height < boundingClientRect.height * OPEN_SHARE);
  };
}

/** Whether the title has too little room between the buttons. */
function isCrowded(row: HTMLElement): boolean {
  if (row.scrollWidth > row.clientWidth) return true;
  const title = row.children[1] as HTMLElement;
  const room = title.offsetWidth;
  title.style.width = 'max-content';
  const wanted = title.offsetWidth;
  title.style.width = '';
  return wanted > room * (room < WRAPPING_SHARE * row.clientWidth ? 1 : TWO_LINES);
}
