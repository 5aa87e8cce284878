import type { HookCall } from '../../features/loading/moments.js';
import { outcomeOf } from '../../features/loading/outcomes.js';
import { answerKey, queryOf, type Answer, type ServedData } from '../../features/take-over/served-format.js';
import { isFilter, ownFilter } from '../../features/templates/filters.js';
import type { RequestPage } from '../../features/templates/read-html-file.js';
import { installFeature, type Feature } from '../../routing/features.js';
import { isLoaded, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import { NOT_NOW } from '../../routing/verdicts.js';
import { describeThrown, type NavError } from '../../support/errors.js';
import { findName, type NameKind } from '../../support/named-functions.js';
import { isPromise } from '../../support/values.js';
import type { OriginRefusal, WindowHelpers } from '../window-interface.js';
import { findUnwritable } from './data-block.js';
import { isInsideIdleRoute, LeftRoutes } from './left-routes.js';

/** Notes what a page is made from, for the browser to play back. */
export class Recorder {
  readonly routers: Router[] = [];
  readonly leftRoutes = new LeftRoutes();
  /** Each copy of a template, by its first comment. */
  readonly copies = new WeakMap<Node, { end: Node; branch: number }>();
  readonly errors: NavError[] = [];
  /** The matches whose guard or loader gave `notFound()`. */
  readonly missing: Match[] = [];
  /** The content of each `html` file, by its name. */
  readonly files = new Map<string, HTMLTemplateElement>();
  /** A hook had run when the app was redirected. */
  isRedirectConditional = false;
  readonly #answers = new Map<string, [Answer, HookCall]>();
  readonly #functions = new Map<string, [NameKind, string]>();
  readonly #running = new Set<Promise<unknown>>();
  /** The nested roots that load nothing until the routes around them are active. */
  readonly #postponed = new Set<Router>();
  #usesURLPattern?: true;
  #hasHooks = false;
  /** The chains of redirects that a round has seen. Each redirect makes a new one. */
  readonly #chains = new WeakSet<readonly string[]>();
  /** The match whose templates are being read. */
  #current?: Match;

  attach(router: Router): Feature {
    const { leftRoutes } = this;
    this.routers.push(router);
    router.root.addEventListener('nav-error', (event) => {
      event.preventDefault();
      this.errors.push(event.detail.error);
    });
    return {
      checkMatch: (candidate, _, navigation) => {
        this.#noteValidators(candidate.route as Route);
        return navigation && leftRoutes.checkConditions(candidate);
      },
      afterMatch: (_, { redirects }) => {
        if (redirects.length && !this.#chains.has(redirects)) this.isRedirectConditional ||= this.#hasHooks;
        return void this.#chains.add(redirects);
      },
      missingName: (candidate, kind, name) => leftRoutes.leaveForName(candidate, kind, name),
      callHook: (call, run) => (call.kind === 'import' ? run() : this.#callHook(call, run)),
      readFile: (name, read) =>
        this.#track(
          read(requestThroughNode).then(
            (file) => (this.files.set(name, file.cloneNode(true) as typeof file), file),
          ),
        ),
      adoptCopy: ({ firstChild, lastChild }, _, branch) =>
        void (firstChild && lastChild && this.copies.set(firstChild, { end: lastChild, branch })),
      useFilter: (name) => this.#noteFilter(name),
      load: (match) => {
        if (!isInsideIdleRoute(router)) return leftRoutes.close((this.#current = match));
        this.#postponed.add(router);
        return NOT_NOW;
      },
      beforeCommit: () => (this.#current = undefined),
      beforeShow: (match) => void (this.#current = match),
      afterShow: (match) => {
        this.#current = undefined;
        return void (isLoaded(match) || match.view.removeContent());
      },
      afterCommit: () => this.#noteURLPatterns(),
    };
  }

  #callHook(call: HookCall, run: () => unknown): unknown {
    const { guard, loader } = call.match.route;
    this.#hasHooks = true;
    if (call.kind === 'guard') this.#noteFunction('Guard', guard);
    else if (loader) this.#noteFunction('Loader', loader);
    else this.#noteFunction('Fetcher', call.match.router.root.fetcher);

    const succeed = (value: unknown): unknown => (this.#record(call, value, false), value);
    const fail = (thrown: unknown): never => {
      this.#record(call, thrown, true);
      throw thrown;
    };
    let result;
    try {
      result = run();
    } catch (thrown) {
      fail(thrown);
    }
    return isPromise(result) ? this.#track(Promise.resolve(result).then(succeed, fail)) : succeed(result);
  }

  #noteFilter(name: string): void {
    if (ownFilter(name)) this.#noteFunction('Filter', name);
    else if (!isFilter(name) && this.#current) {
      this.leftRoutes.leaveForName(this.#current, 'Filter', name);
      void this.#current.router.pipeline.navigateInPlace();
    }
  }

  /** Unlike a navigator's `settled`, this also waits for the loads that no navigation waits for. */
  async settled(): Promise<void> {
    do {
      await Promise.allSettled(this.#running);
      for (const { pipeline } of this.routers) await pipeline.settled();
      await new Promise((resolve) => setTimeout(resolve));
    } while (
      this.#resumeNestedRoots() ||
      this.#running.size ||
      this.routers.some(({ pipeline }) => pipeline.pending)
    );
  }

  data(): ServedData {
    // A route with an unknown filter is found out only when it has its data.
    const used = [...this.#answers].filter(
      ([, [{ value }, { match }]]) => value === undefined || !this.leftRoutes.has(match),
    );
    return {
      answers: Object.fromEntries(used.map(([key, [answer]]) => [key, answer])),
      functions: [...this.#functions.values()],
      usesURLPattern: this.#usesURLPattern,
    };
  }

  /** The faults that leave the page usable. */
  notes(): string[] {
    const tolerated = this.routers
      .flatMap(({ matches }) => matches)
      .flatMap(({ route, info, error }) =>
        info.error && !error ? `The optional ${route.tag} shows without data: ${info.error.message}` : [],
      );
    return [...tolerated, ...this.errors.filter((error) => !isFatal(error)).map(({ message }) => message)];
  }

  #resumeNestedRoots(): boolean {
    const due = [...this.#postponed].filter((router) => !isInsideIdleRoute(router));
    for (const router of due) {
      this.#postponed.delete(router);
      void router.pipeline.navigateInPlace();
    }
    return due.length > 0;
  }

  #record(call: HookCall, value: unknown, isThrown: boolean): void {
    const { kind, match } = call;
    const outcome = outcomeOf(value);
    const { refusedOrigin, status, body } = (isThrown ? (value ?? {}) : {}) as Partial<
      OriginRefusal & NonNullable<Answer['failure']>
    >;
    if (refusedOrigin)
      return void this.leftRoutes.leave(match, `it asks ${refusedOrigin}, which is not among the origins`);

    const answer: Answer = { asked: queryOf(match) };
    if (outcome !== undefined) answer.outcome = outcome;
    else if (isThrown) answer.failure = { message: describeThrown(value), status, body };
    else answer.value = kind === 'loader' || typeof value === 'string' ? value : value === true;
    const unwritable = findUnwritable(answer);
    if (unwritable) this.leftRoutes.leave(match, `its data holds ${unwritable}, which JSON can't carry`);
    else this.#answers.set(answerKey(call), [answer, call]);
    if (outcome === null && !(kind === 'loader' && match.route.optional)) this.missing.push(match);
  }

  #track<Value>(promise: Promise<Value>): Promise<Value> {
    const forget = (): boolean => this.#running.delete(promise);
    this.#running.add(promise);
    promise.then(forget, forget);
    return promise;
  }

  #noteFunction(kind: NameKind, name: unknown): void {
    if (typeof name === 'string' && findName(kind, name)) this.#functions.set(kind + name, [kind, name]);
  }

  #noteValidators({ validator, query }: Route & { validator?: unknown }): void {
    for (const text of [validator, query])
      for (const [, name] of typeof text === 'string' ? text.matchAll(/:\s*([^\s,=[]+)/g) : [])
        this.#noteFunction('Validator', name);
  }

  #noteURLPatterns(): void {
    for (const rule of document.querySelectorAll<Route>('nav-route, nav-redirect, nav-tab'))
      if (rule.pattern?.syntax === 'URLPattern') this.#usesURLPattern = true;
  }
}

/** Whether the page is not what the app would show a visitor. */
export function isFatal({ code }: NavError): boolean {
  return /^(load-failed|hook-failed|redirect-loop)$/.test(code);
}

/** jsdom's own `XMLHttpRequest` would go past the `fetch` that the run was given. */
const requestThroughNode: RequestPage = async (url) => {
  const response = await fetch(url);
  const text = await (window as unknown as WindowHelpers).readPage(response);
  const responseXML = new DOMParser().parseFromString(text, 'text/html');
  return { status: response.status, responseURL: response.url, responseXML };
};

export const recorder = new Recorder();

installFeature('prerender', (router) => recorder.attach(router));
