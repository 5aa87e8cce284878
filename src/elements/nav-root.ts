import { BrowserHistory } from '../history/browser.js';
import { memoryHistory } from '../history/memory.js';
import { createRootNavigator, type Navigator } from '../navigator/navigator.js';
import { create } from '../page/dom.js';
import type { Effect } from '../page/page.js';
import { adoptStyles, css } from '../page/styles.js';
import { warn } from '../path/errors.js';
import { captureAnchor } from './anchors.js';
import { NavElement, type Props } from './base.js';
import { provideContext } from './contexts.js';
import { address, chooseHistory, MODES, type HistoryChoice, type HistoryMode } from './history-choice.js';
import { adoptInto, enqueue } from './membership.js';
import { RootStage } from './root-stage.js';
import { Scope } from './scope.js';

const styles = css`
  :host(:not([hidden])) {
    display: block;
  }
  [aria-live] {
    position: fixed;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

class RootScope extends Scope {
  running: RootStage | undefined;

  override get stage(): RootStage | undefined {
    return this.running;
  }
}

/**
 * Owns a `Navigator` and gives it to everything inside.
 *
 * @tag nav-root
 * @fires {NavChangeEvent} nav-change - The app has moved, or has loaded.
 * @fires {NavErrorEvent} nav-error - Something went wrong. It is logged unless the event is cancelled.
 * @slot - The app.
 * @slot error - Shown when a route fails to load and has no nearer one.
 * @cssstate pending - A navigation is waiting for a hook.
 */
export class NavRootElement extends NavElement {
  /** @internal */
  static override props: Props = {
    history: MODES,
    base: 'text',
    initialPath: 'text',
    manual: 'text',
    caseSensitive: 'flag',
    debug: 'flag',
    navigator: 'value',
  };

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
   * Where a `memory` root starts.
   * @attr initial-path
   */
  declare initialPath: string | undefined;
  /**
   * Page effects to leave to the app: any of `scroll focus title anchors`.
   * @attr
   */
  declare manual: string | undefined;
  /**
   * Makes fixed segments match by case.
   * @attr case-sensitive
   */
  declare caseSensitive: boolean;
  /**
   * Logs each call, each change of path, and why each candidate route was taken or passed over.
   * @attr
   */
  declare debug: boolean;
  /** The root's navigator. Assign your own to replace it. */
  declare navigator: Navigator;

  /** @internal The `<nav-stack>` elements inside it. */
  readonly stacks = new Set<Element>();
  readonly #scope = new RootScope(this);
  readonly #ownNavigator = createRootNavigator();
  readonly #navigatorWatchers = new Set<() => void>();
  readonly #announcer = create('div', { 'aria-live': 'polite' });
  #choice?: HistoryChoice;
  /** What the running stage was started with. */
  #settings: unknown[] = [];

  constructor() {
    super();
    this.values.navigator = this.#ownNavigator;
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.append(create('slot'), this.#announcer);
    adoptStyles(shadow, styles);
    this.addEventListener('context-request', (event) => provideContext(event, this.#navigatorWatchers));
    this.addEventListener('click', (click) => this.#onClick(click), { capture: true });
  }

  /** @internal */
  override get navScope(): Scope {
    return this.#scope;
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#start();
    adoptInto(this);
  }

  /** @internal */
  override joined(): void {
    if (!this.isConnected) return this.release();
    this.#start();
    // Only now, since a framework may set `history` just after connecting.
    const choice = this.#choice!;
    if (choice.warning) warn(choice.warning);
    choice.warning = undefined;
  }

  /** @internal Lets go of the navigator and the address. */
  release(): void {
    const stage = this.#scope.running;
    if (address.owner === this) address.owner = undefined;
    this.#scope.running = undefined;
    stage?.stop();
    stage?.pipeline.abort();
    if (this.#choice?.addressing)
      stage?.pipeline.useHistory(memoryHistory(stage.pipeline.stack.at(-1)!.address));
  }

  /** @internal */
  protected override changed(name: string): void {
    this.values.navigator ??= this.#ownNavigator;
    if (!this.#scope.running || name === 'debug' || name === 'manual') return;
    enqueue(this);
    this.#start();
  }

  #start(): void {
    const { navigator, caseSensitive } = this;
    const choice = chooseHistory(this);
    const { mode, path, addressing } = choice;
    const settings = [navigator, mode, path, caseSensitive];
    const changes = settings.map((setting, index) => setting !== this.#settings[index]);
    if (this.#scope.running && !changes.includes(true)) return;

    this.release();
    this.#settings = settings;
    this.#choice = choice;
    const { pipeline } = navigator.binding;
    // A root that has just been removed may still hold the navigator.
    (pipeline.stage as RootStage | undefined)?.root.release();
    if (addressing) {
      address.owner?.release();
      address.owner = this;
      pipeline.useHistory(new BrowserHistory(addressing));
    } else if (navigator.followsRoot && changes.slice(0, -1).includes(true)) {
      // Otherwise it keeps its place, as when the root is put back or only the rule for case changes.
      pipeline.useHistory(memoryHistory(path));
    }

    const moduleBase = mode === 'browser' ? location.origin + addressing!.href('/') : document.baseURI;
    this.#scope.running = new RootStage(this, pipeline, moduleBase, {
      root: this,
      ownsPage: !!addressing,
      manages: (effect) => this.#manages(effect),
      announce: (text) => (this.#announcer.textContent = text),
    });
    void pipeline.review({ action: 'load' });
    for (const watcher of [...this.#navigatorWatchers]) watcher();
  }

  #manages(effect: Effect): boolean {
    return !this.manual?.toLowerCase().includes(effect);
  }

  #onClick(click: MouseEvent): void {
    const { mode, addressing } = this.#choice ?? {};
    const stage = this.#scope.running;
    if (stage && addressing && this.#manages('anchors')) captureAnchor(click, stage, mode!, addressing);
  }
}
