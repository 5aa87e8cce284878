import { isLightOnLight } from '../../features/page/colour-scheme.js';
import type { Member } from '../../routing/route.js';
import { create } from '../../support/dom.js';
import { sameItems } from '../../support/values.js';
import { WidthThreshold } from '../views/width-threshold.js';

export const BARS = ['top', 'bottom', 'none'] as const;

interface Tabs extends Member {
  readonly bar: string | undefined;
  readonly side: string | undefined;
}

/** Where the bar of a `<nav-tabs>` is, and whether it is the built-in one or the app's own. */
export class TabBar {
  isAtSide = false;
  readonly #links = new Set<() => void>();
  readonly #host: Tabs;
  readonly #grid = create('div', { class: 'grid' });
  readonly #column = create('div', { class: 'column' });
  readonly #slot = create('slot', { name: 'bar' });
  // A DOM for unit tests may have none. The callback waits a frame, since a change of size inside it would cause a loop.
  readonly #sizes =
    globalThis.ResizeObserver && new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
  #builtIn: HTMLElement[] = [];
  #width?: WidthThreshold;

  constructor(host: Tabs) {
    const shadow = (this.#host = host).shadowRoot!;
    // Wherever the bar shows, it comes first for Tab and for a screen reader, so that no long list stands before it.
    this.#grid.append(this.#column, this.#slot, shadow.lastChild!);
    shadow.append(this.#grid);
    this.#slot.addEventListener('slotchange', () => this.#place());
  }

  /** Applies the `bar` and `side` attributes. */
  configure(): void {
    const host = this.#host;
    if (host.side !== undefined) this.#width ??= new WidthThreshold(host, 'side', () => this.#place());
    this.#width?.watch(host.side);
    this.#place();
  }

  /** Calls `refresh` whenever a link's target or look may have changed. Returns what stops that. */
  addLink(refresh: () => void): () => void {
    this.#links.add(refresh);
    return () => void this.#links.delete(refresh);
  }

  /** `links` are the built-in links of the tabs that belong in the bar. */
  update(links: HTMLElement[]): void {
    if (!sameItems(links, this.#builtIn)) {
      this.#builtIn = links;
      this.#setColumns(links.length);
      this.#sizes?.disconnect();
      for (const element of [this.#grid, ...links]) this.#sizes?.observe(element);
    }
    this.#refreshLinks();
  }

  /** Wraps the built-in links into as many rows as keep their words whole. */
  #fit(): void {
    const grid = this.#grid;
    if (!grid.checkVisibility({ visibilityProperty: true })) return;
    const overflows = (): boolean =>
      getComputedStyle(grid)
        .gridTemplateColumns.split(' ')
        .reduce((sum, width) => sum + parseFloat(width), 0) >
      grid.clientWidth + 1;
    let columns = this.#builtIn.length;
    this.#setColumns(columns);
    while (columns > 1 && overflows()) this.#setColumns((columns = Math.ceil(columns / 2)));
    this.#host.setState('_dark', false);
    this.#host.setState('_dark', isLightOnLight(this.#column));
  }

  #setColumns(count: number): void {
    const columns = this.isAtSide ? 1 : count || 1;
    this.#grid.style.cssText = `--_columns:${columns};--_rows:${Math.ceil(this.#builtIn.length / columns) || 1}`;
  }

  #place(): void {
    const host = this.#host;
    for (const bar of BARS) host.setState(`bar-${bar}`, host.bar === bar);
    host.setState('_slotted-bar', !!host.querySelector(':scope > [slot=bar]'));
    host.setState('_side', (this.isAtSide = !!this.#width?.isWide && host.bar !== 'none'));
    this.#setColumns(this.#builtIn.length);
    // The colours have to be right in the first frame.
    if (this.#sizes) requestAnimationFrame(() => this.#fit());
    this.#refreshLinks();
  }

  #refreshLinks(): void {
    for (const refresh of this.#links) refresh();
  }
}
