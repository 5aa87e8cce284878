import { followNavigator } from '../../elements/controllers.js';
import type { Address } from '../../path/resolve.js';
import { scopesAt } from '../../routing/enclosing.js';
import { fitSoon } from '../../routing/links/link-fit.js';
import type { TabLink } from '../../routing/links/tab-link.js';
import type { Member } from '../../routing/route.js';
import { composedPath, isElement } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { styledShadow, type Styles } from '../../support/styles.js';
import { warnIfStill } from '../../support/warnings.js';
import type { NavTabElement } from './nav-tab.js';
import { tabOfLink } from './tab-bar.js';
import { barLinkStyles, tabLinkStyles } from './tab-styles.js';
import type { TabsScope } from './tabs-scope.js';

type Link = Member & { manual?: string; shadowStyles?: Styles[] };

/** Joins a `<nav-link tab>` to the tab of that name, in the nearest tabs around it that have one. */
export class LinkToTab implements TabLink {
  target: Address | undefined;
  current: string | undefined;
  readonly #link: Link;
  readonly #stops: (() => unknown)[];
  #tab?: NavTabElement;

  constructor(link: Link, name: string, onChange: () => void) {
    this.#link = link;
    const enclosing = scopesAt(link).filter(({ host }) => host.localName === 'nav-tabs') as TabsScope[];
    const nearest = enclosing[0]?.host.tabBar;
    const madeFor = tabOfLink.get(link);
    let wasAtSide = nearest?.isAtSide;
    let hasHadTab = false;
    const refresh = (): void => {
      const tab = enclosing
        .flatMap(({ tabs }) => tabs)
        .find((one) => (madeFor ? one === madeFor : one.name === name));
      const isAtSide = !!nearest?.isAtSide;
      this.#tab = tab;
      hasHadTab ||= !!tab;
      this.target = tab?.linkedScreen;
      this.current = tab?.isChosen ? 'true' : undefined;
      link.setState('_chosen', !!this.current);
      link.setState('_side', isAtSide);
      link.setState('_hidden', tab ? tab.tabs?.host.tabBar.tabs?.includes(tab) === false : hasHadTab);
      // Its padding differs at the side.
      const anchor = link.shadowRoot?.querySelector('a');
      if (anchor && isAtSide !== wasAtSide) fitSoon(link, anchor);
      wasAtSide = isAtSide;
      onChange();
    };
    this.#stops = enclosing.flatMap(({ host }) => [
      followNavigator(host, refresh),
      host.tabBar.addLink(refresh),
    ]);
    const isInBar = madeFor ?? composedPath(link).some((node) => isElement(node, 'nav-tabs > [slot=bar]'));
    this.#setStyles(isInBar ? barLinkStyles : tabLinkStyles);
    warnIfStill(
      link,
      () => this.#stops.length && !hasHadTab,
      `<nav-link tab=${quote(name)}> finds no such tab. Give it the name of a <nav-tab>.`,
    );
  }

  readonly choose = (): Promise<unknown> | undefined =>
    this.#tab?.tabs?.host.choose(this.#tab, { manual: this.#link.manual });

  disconnect(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#setStyles([]);
  }

  /** The first style sheet is the link's own. */
  #setStyles(styles: Styles[]): void {
    styledShadow(this.#link, ...(this.#link.shadowStyles?.slice(0, 1) ?? []), ...styles);
  }
}
