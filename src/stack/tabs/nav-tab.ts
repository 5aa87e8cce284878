import type { Props } from '../../elements/base-element.js';
import { NavRouteElement } from '../../elements/nav-route.js';
import type { Screen } from '../../navigator/screen.js';
import { top } from '../../navigator/stack-operations.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import { scrollingViewStyles } from '../views/view-styles.js';
import { TabView } from './tab-view.js';
import type { TabsScope } from './tabs-scope.js';

/**
 * One tab: a route that keeps its stack and its view.
 *
 * @tag nav-tab
 * @slot - The tab's content, in any of a route's forms.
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
   * Its text in the bar that the tabs make if they have none. Default: its name.
   * @attr
   */
  declare label: string | undefined;

  constructor() {
    super();
    this.shadow(scrollingViewStyles).append(this.ownView.frame);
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
    const undo = [super.join(scope), this.tabs?.add(this)];
    return () => undo.forEach((step) => step?.());
  }

  /** @internal */
  protected override createView(): View {
    return new TabView(this);
  }
}
