import type { Navigation } from '../../navigator/navigation.js';
import { fetchPolyfill, urlPatternClass } from '../../path/url-pattern.js';
import { notifyContextWatchers } from '../../routing/join-scope.js';
import type { Router } from '../../routing/router.js';
import { nextReadyState, queryAll } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { definitionListeners, findName } from '../../support/named-functions.js';
import { sleep } from '../../support/values.js';
import { warnIfStill } from '../../support/warnings.js';
import type { HookCall } from '../loading/moments.js';
import { awaitedIn } from '../page/busy-state.js';
import { playBack, reload } from './answers.js';
import { ServedCopies } from './served-copies.js';
import { ServedElements } from './served-elements.js';
import { DATE_KEY, FILE_NAME, type ServedData } from './served-format.js';
import { editedFields, endRestartedAnimations, keepInput, keepPlace } from './user-state.js';

/**
 * Takes a prerendered page over in three steps:
 * 1. It waits for the app's named functions. The page stays as it was served.
 * 2. It plays the first navigation back from the page's data, between two frames. Templates adopt the served nodes.
 * 3. It runs the real guards and loaders behind the page.
 */
export class TakeOver {
  /** Set during the first step. */
  waiting?: Promise<void>;
  /** Set during the second step. */
  isPlayingBack = false;
  isScrolled?: boolean;
  readonly #data: ServedData;
  readonly #files = queryAll<HTMLTemplateElement>(`template[${FILE_NAME}]`);
  readonly #routers: Set<Router>;
  readonly #elements = new ServedElements();
  #copies?: ServedCopies;
  #hasHooks = false;
  #restoreInput?: () => void;

  constructor(block: Element, routers: Set<Router>, onEnd: () => void) {
    this.#data = JSON.parse(block.textContent, reviveDate) as ServedData;
    this.#routers = routers;
    for (const element of [block, ...this.#files]) element.remove();
    this.waiting = this.#ready().then(() => {
      this.waiting = undefined;
      void this.#playBack().then(onEnd);
    });
  }

  callHook(call: HookCall, run: () => unknown): unknown {
    if (!call.navigation.inPlace || call.kind === 'import') return run();
    this.#hasHooks = true;
    return this.isPlayingBack ? playBack(this.#data, call) : reload(this.#data, call, run);
  }

  readFile(name: string): HTMLTemplateElement | undefined {
    return this.#files.find((file) => file.getAttribute(FILE_NAME) === name);
  }

  adoptCopy(copy: DocumentFragment, place: Node, branch: number): [Node, Node][] | undefined {
    const pairs = this.#copies?.adopt(copy, place, branch);
    for (const [, served] of pairs ?? []) this.#elements.release(served);
    return pairs;
  }

  /** Data that has changed since the file was made would reset the fields that show it. */
  beforeCommit({ inPlace }: Navigation): void {
    this.#restoreInput = inPlace && !this.waiting && !this.isPlayingBack ? keepInput() : undefined;
  }

  afterCommit(): void {
    this.#restoreInput?.();
  }

  showPending({ pipeline, root }: Router): void {
    root.setState('pending', !this.waiting && !!awaitedIn(pipeline));
  }

  async #ready(): Promise<void> {
    const { functions, usesURLPattern } = this.#data;
    const findMissing = (): unknown => functions.find((entry) => !findName(...entry));
    for (const [kind, name] of functions)
      warnIfStill(
        document.documentElement,
        () => !findName(kind, name),
        `This page was prerendered with ${quote(name)}, and waits for it. Call define${kind}() with that name.`,
      );
    await this.#elements.upgraded;
    endRestartedAnimations();
    if (document.readyState === 'loading') await nextReadyState();
    // If the download fails, the route that needs it says so.
    if (usesURLPattern && !urlPatternClass()) await Promise.allSettled([fetchPolyfill()]);
    await new Promise<void>((resolve) => {
      const check = (): unknown => findMissing() ?? (definitionListeners.delete(check), resolve());
      definitionListeners.add(check);
      check();
    });
  }

  async #playBack(): Promise<void> {
    const [restorePlace, isScrolled] = keepPlace();
    const restoreInput = keepInput();
    const edited = editedFields();
    // Playing back takes only microtasks, so it is over by then. A hidden tab has no frames.
    const played = Promise.race([new Promise(requestAnimationFrame), sleep(0)]);
    this.isScrolled = isScrolled;
    this.isPlayingBack = true;
    this.#elements.restoreMarkup();
    const copies = (this.#copies = new ServedCopies((element) => this.#elements.release(element)));
    for (const router of this.#routers) router.awaitRendering(played);

    await played;
    copies.removeUnused();
    this.#copies = undefined;
    this.#elements.releaseAll();
    notifyContextWatchers();
    restoreInput();
    restorePlace();
    const pipelines = this.#hasHooks ? Array.from(this.#routers, ({ pipeline }) => pipeline) : [];
    // While it is playing back, this leaves the browser's cache in use.
    for (const { router } of pipelines) router?.expire('refresh');
    this.isPlayingBack = false;
    for (const pipeline of pipelines) void pipeline.navigateInPlace({ refresh: true });
    // The app has heard nothing of what was typed so far.
    for (const field of edited) field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    for (const { pipeline } of this.#routers) await pipeline.settled();
  }
}

function reviveDate(_: string, value: Record<string, number> | null): unknown {
  return typeof value?.[DATE_KEY] === 'number' ? new Date(value[DATE_KEY]) : value;
}
