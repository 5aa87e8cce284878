import { BrowserHistory } from '../history/browser.js';
import { chooseHistory, HISTORY_MODES, pageAddress, type HistoryMode } from '../history/choose-mode.js';
import { memoryHistory } from '../history/memory.js';
import { createRootNavigator, type Navigator } from '../navigator/navigator.js';
import { top } from '../navigator/stack-operations.js';
import type { Fetcher } from '../routing/hooks.js';
import { joinSoon, notifyContextWatchers, retryOrphans } from '../routing/join-scope.js';
import { RootRouter } from '../routing/root-router.js';
import type { Router } from '../routing/router.js';
import { Scope } from '../routing/scope.js';
import { create } from '../support/dom.js';
import { warn } from '../support/errors.js';
import { announceDefinition } from '../support/named-functions.js';
import { css, styledShadow } from '../support/styles.js';
import { NavElement, type Props } from './base-element.js';
import { announceContexts, provideContext } from './contexts.js';

const styles = css`
  :host(:not([hidden])) {
    display: block;
  }
`;

/**
 * Owns a `Navigator` and gives it to everything inside.
 *
 * @tag nav-root
 * @fires {NavChangeEvent} nav-change - The app has moved, or has loaded.
 * @fires {NavErrorEvent} nav-error - Something went wrong. It is logged unless the event is cancelled.
 * @slot - The app.
 * @slot error - Shown when a route fails to load and has no nearer one.
 * @csspart unsaved - The notice of a save that has failed out of sight. It is also a `notice` part.
 * @csspart unsaved-link - That notice's link to the form.
 * @csspart unsaved-close - That notice's button.
 * @cssstate pending - A navigation is waiting for a guard, data or code.
 */
export class NavRootElement extends NavElement {
  /** @internal */
  static override props: Props = {
    history: HISTORY_MODES,
    base: 'text',
    initialPath: 'text',
    manual: 'text',
    fetcher: 'hook',
    prefetch: 'flag',
    pendingAfter: 'any',
    caseSensitive: 'flag',
    debug: 'flag',
    navigator: 'value',
  };

  /** @internal */
  static override mistakenAttributes: Record<string, string> = { mode: 'history="browser"' };

  /**
   * Where the address is kept. Default: `hash`; `browser` if `base` is set; `memory` inside another root.
   * @attr
   */
  declare history: HistoryMode | undefined;
  /**
   * The prefix of the address in `browser` mode. Default: the page's `<base href>`, else `/`.
   * @attr
   */
  declare base: string | undefined;
  /**
   * Where a `memory` root starts. Default: `/`.
   * @attr initial-path
   */
  declare initialPath: string | undefined;
  /**
   * Page effects to leave to the app: any of `scroll focus title anchors`.
   * @attr
   */
  declare manual: string | undefined;
  /**
   * Sends each request of `fetch` and `<nav-form>`: a function, or a name given to `defineFetcher`.
   * @attr
   */
  declare fetcher: Fetcher | string | undefined;
  /**
   * Gives `prefetch` to all its links and plain anchors.
   * @attr
   */
  declare prefetch: boolean;
  /**
   * The `pending-after` of routes that have none. Default: the old view stays for as long as it takes.
   * @attr pending-after
   */
  declare pendingAfter: number | string | undefined;
  /**
   * Makes fixed segments match by case.
   * @attr case-sensitive
   */
  declare caseSensitive: boolean;
  /**
   * Logs each call, each change of path, and why each candidate route was taken or skipped.
   * @attr
   */
  declare debug: boolean;
  /** The root's navigator. One that you assign stays in memory, unless the root has a `history` or `base`. Default: its own. */
  declare navigator: Navigator;

  /** @internal */
  declare readonly shadowRoot: ShadowRoot;
  /** @internal */
  readonly stacks = new Set<Element>();
  readonly #scope = new Scope(this);
  readonly #ownNavigator = createRootNavigator();
  #router?: RootRouter;
  /** What the router was started with. */
  #settings: unknown[] = [];

  constructor() {
    super();
    this.values.navigator = this.#ownNavigator;
    styledShadow(this, styles).append(create('slot'));
    this.addEventListener('context-request', provideContext);
  }

  /** @internal */
  get innerScope(): Scope {
    return this.#scope;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#start();
    retryOrphans();
    announceContexts(this);
  }

  /** @internal */
  override joined(): void {
    if (!this.isConnected) return this.release();
    this.#start();
    // The warning waits until now, because a framework may set `history` just after connecting the root.
    const choice = this.#router?.historyChoice;
    if (!choice?.warning) return;
    warn(choice.warning);
    choice.warning = undefined;
  }

  /** @internal */
  release(): void {
    const router = this.#router;
    if (pageAddress.owner === this) pageAddress.owner = undefined;
    if (!router) return;
    const { pipeline } = router;
    this.#router = this.#scope.ownRouter = undefined;
    router.stop();
    pipeline.abort();
    if (router.ownsPage) pipeline.useHistory(memoryHistory(top(pipeline.stack).address));
  }

  /** @internal */
  protected override changed(name: string): void {
    this.values.navigator ??= this.#ownNavigator;
    if (name === 'manual') this.#router?.features.forEach((feature) => feature.afterRender?.([]));
    if (!this.#router || name === 'debug' || name === 'manual') return;
    if (name === 'fetcher') return announceDefinition();
    joinSoon(this);
    this.#start();
  }

  #start(): void {
    const { navigator, caseSensitive } = this;
    const choice = chooseHistory(this);
    const { mode, path, addressing } = choice;
    const settings = [navigator, mode, path, caseSensitive];
    const changes = settings.map((setting, index) => setting !== this.#settings[index]);
    if (this.#router && !changes.includes(true)) return;

    this.release();
    this.#settings = settings;
    const { pipeline } = navigator.binding;
    // A root that has just been removed may still hold the navigator.
    (pipeline.router as Router | undefined)?.root.release();
    if (addressing) {
      pageAddress.owner?.release();
      pageAddress.owner = this;
      pipeline.useHistory(new BrowserHistory(addressing));
    } else if (navigator.followsRoot && changes.slice(0, -1).includes(true)) {
      // The history starts again only for a new navigator, mode or path, not when the root is put back or `case-
      // sensitive` changes.
      pipeline.useHistory(memoryHistory(path));
    }

    this.#router = this.#scope.ownRouter = new RootRouter(this, choice);
    void pipeline.navigateInPlace({ action: 'load' });
    notifyContextWatchers();
  }
}
