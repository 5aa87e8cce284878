import type { Props } from '../../elements/base-element.js';
import { hideIdleRoutes, NavSwitchElement } from '../../elements/nav-switch.js';
import type { Screen } from '../../navigator/screen.js';
import type { Root } from '../../routing/router.js';
import type { Scope } from '../../routing/scope.js';
import { styledShadow } from '../../support/styles.js';
import { containerStyles } from '../views/view-styles.js';
import { scrimStyles } from './scrim.js';
import { StackScope } from './stack-scope.js';
import { stackStyles } from './stack-styles.js';

/** Gives the paths to put under a screen, bottom first. With `null` or `undefined`, the routes decide. */
export type DeepLink = (screen: Screen) => readonly string[] | null | undefined;

/**
 * A switch that keeps covered screens alive, and opens presented ones in dialogs.
 *
 * @tag nav-stack
 * @slot - Routes and redirects.
 * @slot empty - In a split view, shown beside the column while no screen is open there.
 * @cssprop [--nav-split-width=20rem] - The width of a split view's column.
 * @cssprop [--nav-surface=Canvas] - The background of sheets, dialogs and covers. On a dark page the default is a little lighter.
 * @cssprop --nav-backdrop - The colour behind them.
 * @cssprop [--nav-radius=14px] - Their corners.
 * @cssprop [--nav-sheet-width=40rem] - The greatest width of a sheet.
 * @cssprop --nav-sheet-height - The height of a sheet.
 * @cssprop [--nav-dialog-width=26rem] - The greatest width of a dialog.
 */
export class NavStackElement extends NavSwitchElement {
  /** @internal */
  static override props: Props = {
    ...NavSwitchElement.props,
    keep: 'hook',
    swipeBack: 'flag',
    split: 'text',
    deepLink: 'value',
  };

  /**
   * How many views stay alive. Default: 20.
   * @attr
   */
  declare keep: number | string | undefined;
  /**
   * Lets a touch drag from the leading edge pop the top screen.
   * @attr swipe-back
   */
  declare swipeBack: boolean;
  /**
   * The stack's width, such as `48rem`, from which its bottom screen stays in a column beside the top one.
   * @attr
   */
  declare split: string | undefined;
  /** Gives the paths to put under a screen that was opened directly, bottom first. */
  declare deepLink: DeepLink | undefined;

  #root?: Root;

  constructor() {
    super();
    styledShadow(this, hideIdleRoutes, containerStyles, stackStyles, scrimStyles);
  }

  /** @internal */
  override joined(): void {
    this.#root?.stacks.delete(this);
    this.#root = this.scope?.router?.root;
    this.#root?.stacks.add(this);
    (this.innerScope as StackScope).configure();
  }

  /** @internal */
  protected override createScope(): Scope {
    return new StackScope(this);
  }
}
