import type { Props } from '../../elements/base-element.js';
import { followNavigator } from '../../elements/controllers.js';
import { NavRouteElement } from '../../elements/nav-route.js';
import { top } from '../../navigator/stack-operations.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import { isPlainClick } from '../../support/clicks.js';
import { create, setAttribute } from '../../support/dom.js';
import { setPart } from '../views/parts.js';
import type { NavTabsElement } from './nav-tabs.js';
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
      void (this.tabs?.host as NavTabsElement | undefined)?.choose(this);
    });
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
    const { tabs, label } = this;
    this.#text.textContent = label ?? (this.querySelector(':scope > [slot=label]') ? '' : (this.name ?? ''));
    if (!tabs?.router || !this.pattern) return;
    const isSelected = tabs.shown[0] === this.ownView;
    const screen = isSelected ? tabs.startOf(this) : top(tabs.remembered(this) ?? [tabs.startOf(this)]);
    setAttribute(this.link, 'href', tabs.router.href(screen.address));
    setAttribute(this.link, 'aria-current', isSelected ? 'true' : null);
    setPart(this.link, 'selected', isSelected);
  };
}
