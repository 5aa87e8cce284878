import type { Props } from '../../elements/base-element.js';
import { followNavigator } from '../../elements/controllers.js';
import { NavRouteElement } from '../../elements/nav-route.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import { isPlainClick } from '../../support/clicks.js';
import { create, setAttribute } from '../../support/dom.js';
import { setPart } from '../views/parts.js';
import { moveAmongLinks } from './arrow-keys.js';
import { tabStyles } from './tab-styles.js';
import { TabView } from './tab-view.js';
import type { TabsScope } from './tabs-scope.js';

/**
 * One tab: a route that keeps its stack and its view, with a link in the bar.
 *
 * @tag nav-tab
 * @slot - The tab's content, in any of a route's forms.
 * @slot label - An icon or badge, shown with the label.
 * @csspart tab - Its link in the bar. The chosen one is also a `selected` part.
 * @csspart view - The scrolling box of its content.
 */
export class NavTabElement extends NavRouteElement {
  /** @internal */
  static override props: Props = { ...NavRouteElement.props, name: 'text', label: 'text' };

  /**
   * Names it for `select()` and `navigatorFor()`. Without a `path`, that is `name/*`.
   * @attr
   */
  declare name: string | undefined;
  /**
   * Its text in the bar.
   * @attr
   */
  declare label: string | undefined;

  /** @internal */
  readonly link = create('a', { part: 'tab' });
  readonly #text = create('span');

  constructor() {
    super();
    this.link.append(create('slot', { name: 'label' }), this.#text);
    this.shadow(tabStyles).append(this.link, this.ownView.frame);
    this.link.addEventListener('click', (click) => {
      if (!isPlainClick(click) && this.scope?.router?.ownsPage) return;
      // Prevent the default here, so that the root doesn't also handle the click as one on a plain link.
      click.preventDefault();
      void this.tabs?.host.choose(this);
    });
    this.link.addEventListener('keydown', (event) =>
      moveAmongLinks(event, this.tabs?.tabs.flatMap(({ link }) => (link.hidden ? [] : link)) ?? []),
    );
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** @internal */
  get tabs(): TabsScope | undefined {
    return this.scope?.host.localName === 'nav-tabs' ? (this.scope as TabsScope) : undefined;
  }

  /** @internal */
  get isChosen(): boolean {
    return this.scope?.shown[0] === this.ownView;
  }

  /** @internal Where its links lead: to its start while it is chosen, and otherwise to where it was left. */
  get linkedScreen(): Screen | undefined {
    const { tabs } = this;
    if (!tabs?.router || !this.pattern) return undefined;
    const remembered = !this.isChosen && tabs.remembered(this);
    return remembered ? top(remembered) : tabs.startOf(this);
  }

  /** @internal */
  override get patternText(): string {
    return this.path ?? `${this.name ?? ''}/*`;
  }

  /** @internal */
  override join(scope: Scope): () => void {
    const undo = [
      super.join(scope),
      this.tabs?.add(this),
      followNavigator(scope.host, this.#refresh),
      scope.watch(this.#refresh),
      this.tabs?.host.tabBar.addLink(this.#refresh),
    ];
    return () => undo.forEach((step) => step?.());
  }

  /** @internal */
  override joined(): void {
    super.joined();
    this.#refresh();
  }

  /** @internal */
  protected override createView(): View {
    return new TabView(this);
  }

  readonly #refresh = (): void => {
    const { tabs, label, isChosen, linkedScreen } = this;
    this.#text.textContent = label ?? (this.querySelector(':scope > [slot=label]') ? '' : (this.name ?? ''));
    if (!linkedScreen) return;
    setAttribute(this.link, 'href', tabs!.router!.href(linkedScreen.address));
    setAttribute(this.link, 'aria-current', isChosen ? 'true' : null);
    setPart(this.link, 'selected', isChosen);
    this.setState('_chosen', isChosen);
    this.setState('_side', tabs!.host.tabBar.isAtSide);
  };
}
