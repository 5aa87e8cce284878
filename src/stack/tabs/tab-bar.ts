import { isLightOnLight } from '../../features/page/colour-scheme.js';
import type { Member } from '../../routing/route.js';
import { create, queryAll } from '../../support/dom.js';
import { sameItems } from '../../support/values.js';
import { WidthThreshold } from '../views/width-threshold.js';
import { moveAmongLinks } from './arrow-keys.js';

export const BARS = ['top', 'bottom', 'none'] as const;

interface Tabs extends Member {
  readonly shadowRoot: ShadowRoot;
  readonly bar: string | undefined;
  readonly side: string | undefined;
}

interface Tab extends Element {
  readonly name: string | undefined;
  readonly label: string | undefined;
}

/** The tab of each link that a bar has made. A tab needs no name for that. */
export const tabOfLink = new WeakMap<Element, Tab>();

/** Where the bar of a `<nav-tabs>` is. If the app has slotted none, this makes one from the tabs' labels. */
export class TabBar {
  isAtSide = false;
  /** The tabs that belong in the bar. Missing until the tabs have shown. */
  tabs?: Tab[];
  readonly #refreshes = new Set<() => void>();
  readonly #host: Tabs;
  readonly #slot = create('slot', { name: 'bar' });
  readonly #ownBar = create('nav');
  /** Tells when the tabs come into sight. A DOM for unit tests may have none. */
  readonly #sizes = globalThis.ResizeObserver && new ResizeObserver(() => this.#fitColourScheme());
  #width?: WidthThreshold;

  constructor(host: Tabs, shadow: ShadowRoot) {
    this.#host = host;
    this.#sizes?.observe(host);
    // Wherever the bar shows, it comes first for Tab and for a screen reader, so that no long list stands before it.
    const grid = create('div', { class: 'grid' });
    grid.append(this.#slot, shadow.lastChild ?? '');
    shadow.append(grid);
    this.#slot.addEventListener('slotchange', () => this.#place());
    this.#ownBar.addEventListener('keydown', (event) =>
      moveAmongLinks(event, queryAll('nav-link', this.#ownBar)),
    );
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
    this.#refreshes.add(refresh);
    return () => void this.#refreshes.delete(refresh);
  }

  update(tabs = this.tabs): void {
    const bar = this.#ownBar;
    const isNeeded = !this.#host.querySelector(':scope > [slot=bar]') && this.#host.bar !== 'none';
    this.tabs = tabs;
    const old = queryAll('nav-link', bar);
    const links = (isNeeded && tabs ? tabs : []).map((tab) => {
      const link =
        old.find((one) => tabOfLink.get(one) === tab) ?? create('nav-link' as 'a', { tab: tab.name || '?' });
      const text = tab.label ?? tab.name ?? '';
      tabOfLink.set(link, tab);
      if (link.textContent !== text) link.textContent = text;
      return link;
    });
    if (!sameItems(links, old)) bar.replaceChildren(...links);
    if (!links.length) bar.remove();
    else if (!bar.parentNode) this.#slot.append(bar);
    for (const refresh of this.#refreshes) refresh();
  }

  #fitColourScheme(): void {
    const [bar] = this.#slot.assignedElements({ flatten: true });
    this.#host.setState('_dark', false);
    this.#host.setState('_dark', !!bar && isLightOnLight(bar));
  }

  #place(): void {
    const host = this.#host;
    this.isAtSide = !!this.#width?.isWide && host.bar !== 'none';
    for (const bar of BARS) host.setState(`bar-${bar}`, host.bar === bar);
    host.setState('_side', this.isAtSide);
    this.update();
    // The colours have to be right in the first frame.
    if (this.#sizes) requestAnimationFrame(() => this.#fitColourScheme());
  }
}
