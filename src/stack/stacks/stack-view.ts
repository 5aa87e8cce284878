import type { NavRouteElement } from '../../elements/nav-route.js';
import { holdsInput } from '../../features/forms/unsent-input.js';
import type { Binding } from '../../navigator/binding.js';
import type { Navigation } from '../../navigator/navigation.js';
import type { Presentation, Screen } from '../../navigator/screen.js';
import { indexOfScreen, top, truncate } from '../../navigator/stack-operations.js';
import { contentSource } from '../../routing/content.js';
import { insertContent } from '../../routing/insert-content.js';
import { scopeOf } from '../../routing/join-scope.js';
import type { LoadedMatch } from '../../routing/match.js';
import { preview } from '../../routing/preview.js';
import { Scope } from '../../routing/scope.js';
import { create, queryAll } from '../../support/dom.js';
import { setPart } from '../views/parts.js';
import { ScrollingView } from '../views/scrolling-view.js';
import { scrollingViewStyles } from '../views/view-styles.js';
import type { Group } from './screen-groups.js';

let views = 0;

/** The view of one screen in a stack, or of several that share a layout. */
export class StackView extends ScrollingView {
  /**
   * Holds content made from a template or function, so that each screen has its own slot and scope. A route with plain
   * children has no holder.
   */
  holder: (HTMLElement & { innerScope: Scope }) | undefined;
  /** The screens that the view showed last. */
  group: Group;
  readonly #slot = create('slot', { name: `nav-view-${views++}` });
  #screen?: Screen;
  /** In a split view, the top screen of the column. */
  columnScreen?: Screen;

  constructor(route: NavRouteElement, group: Group) {
    super(route);
    this.group = group;
    if (!contentSource(route)) return;
    const scope = new Scope(route);
    this.#setHolder(document.createElement('nav-view'), scope);
    this.scopes.push(scope);
    this.frame.append(this.#slot);
  }

  /** Whether its holder has unsent input, shown or kept. The view is then needed again when that input's address is. */
  get hasInput(): boolean {
    return !!this.holder && holdsInput([this.holder]);
  }

  get isColumn(): boolean {
    return !!this.group.isColumn;
  }

  /** `previous` is the view that was shown last in the same layer. This view's sheet opens at that view's detent. */
  takeGroup(group: Group, column: Group | undefined, previous: StackView | undefined): void {
    this.group = group;
    this.columnScreen = column && top(column.screens);
    if (previous !== this) this.firstDetent = previous?.modal?.heights?.index ?? 0;
    setPart(this.frame, '_column', this.isColumn);
  }

  override show(match: LoadedMatch, navigation: Navigation): void {
    const { route, holder } = this;
    this.#screen = match.screen;
    route.shadow(scrollingViewStyles);
    if (holder && !holder.parentNode) {
      // In a prerendered page, the content is in a holder already. Moving it would load its frames again.
      const served = queryAll(':scope > nav-view', route).find((child) => !scopeOf(child));
      if (served) this.#setHolder(served, holder.innerScope);
      else insertContent(route, holder);
    }
    super.show(match, navigation);
  }

  override release(): void {
    super.release();
    if (!this.hasInput) this.holder?.remove();
    (this.modal?.dialog ?? this.frame).remove();
  }

  override get container(): HTMLElement {
    return this.holder ?? this.route;
  }

  protected get presentation(): Presentation | undefined {
    return this.group.layer?.presentation;
  }

  /** What was pushed inside a persistent sheet is as persistent as the sheet. */
  protected override get isPersistent(): boolean {
    return super.isPersistent || !!this.group.layer?.route.persistent;
  }

  protected override get detents(): string | undefined {
    return this.group.layer?.route.detents;
  }

  protected bindingInside(outer: Binding): Binding {
    const besideColumn: Binding['besideColumn'] = (stack, own, screen, force) => {
      if (!this.isColumn) return outer.besideColumn?.(stack, own, screen, force);
      const matches = this.match ? preview(this.match.router, screen) : [];
      // Two kinds of screen don't open beside the column: one outside this stack, as in another tab, and a sheet.
      const opensBeside =
        matches.some(({ scope }) => scope === this.route.scope) &&
        !matches.some(({ route }) => (route as NavRouteElement).presentation);
      if (!opensBeside) return undefined;
      const above = indexOfScreen(stack, own) + 1;
      return truncate(stack, stack[above]?.path === screen.path && !force ? above + 1 : above);
    };
    return { ...outer, screen: () => this.#screen ?? outer.screen(), besideColumn };
  }

  protected override showSlot(name: string): void {
    this.#slot.style.display = name && 'none';
    super.showSlot(name);
  }

  #setHolder(element: HTMLElement, innerScope: Scope): void {
    this.holder = Object.assign(element, { slot: this.#slot.name, innerScope });
    // Without a slot of its own, WebKit lays a child out last whenever that child's box is made anew.
    element.attachShadow({ mode: 'open' }).append(create('slot'));
  }
}
