import type { Action } from '../navigator/change.js';
import type { Screen } from '../navigator/screen.js';
import { remember } from '../path/values.js';
import { composedPath } from './dom.js';
import { focusedElement, focusViews, refocus, returnTabIndex } from './focus.js';
import { Positions } from './positions.js';
import { findFragment, Scroll } from './scroll.js';

export type Effect = 'scroll' | 'focus' | 'title' | 'anchors';

const MAX_FOCUSED = 100;

export interface PageHost {
  readonly root: Element;
  /** Whether this root owns the address, and with it the window's scroll and the title. */
  readonly ownsPage: boolean;
  /** False for what the `manual` attribute leaves to the app. */
  manages(effect: Effect): boolean;
  announce(text: string): void;
}

/** What is on screen after a navigation. */
export interface Scene {
  screen: Screen;
  /** How the app got there. Missing if it has not moved since the last scene. */
  action: Action | undefined;
  title: string | undefined;
  /** Where to look for something to focus, best first. */
  views: () => Element[];
  /** False while a view still waits for its hooks. */
  complete: boolean;
  /** A sheet is open, so the page behind it stays as it is. */
  modal: boolean;
}

/** What a page load would do, for navigations that load no page: scroll, focus, title and announcement. */
export class Page {
  readonly positions = new Positions();
  readonly #host: PageHost;
  readonly #scroll?: Scroll;
  readonly #focused = new Map<string, WeakRef<HTMLElement>>();
  /** The screen that the user is looking at, until it is left. */
  #showing?: Screen;
  #previous?: Screen;
  /** The page's own title, while a route's stands in for it. */
  #ownTitle?: string;
  #hadFocus = false;
  #onComplete?: (scene: Scene) => void;

  constructor(host: PageHost, signal: AbortSignal) {
    this.#host = host;
    if (!host.ownsPage) return;
    const scroll = (this.#scroll = new Scroll(this.positions, signal));
    const persist = (): void => {
      if (host.manages('scroll') && this.#showing) scroll.save(this.#showing);
      this.positions.persist();
    };
    // WebKit brings a page back from its cache without its position, if restoration is manual.
    const resume = ({ persisted }: PageTransitionEvent): void => {
      if (persisted && host.manages('scroll') && this.#showing && scroll.restore(this.#showing))
        scroll.pursue();
    };
    addEventListener('pagehide', persist, { signal });
    addEventListener('pageshow', resume, { signal });
    signal.addEventListener('abort', () => {
      this.#setTitle(undefined);
      if (host.manages('scroll')) history.scrollRestoration = 'auto';
    });
  }

  /** Call before the views change. */
  leave(): void {
    const screen = this.#showing;
    this.#showing = undefined;
    if (!screen) return;
    if (this.#host.manages('scroll')) this.#scroll?.save(screen);
    if (!this.#host.manages('focus')) return;
    const focused = focusedElement();
    this.#hadFocus = composedPath(focused).includes(this.#host.root);
    if (focused) remember(this.#focused, screen.key, new WeakRef(focused), MAX_FOCUSED);
    else this.#focused.delete(screen.key);
  }

  /** Call after the views have changed, and again whenever late content has arrived. */
  show(scene: Scene): void {
    const { screen, action, title, complete } = scene;
    const host = this.#host;
    if (host.ownsPage && host.manages('title')) this.#setTitle(title);
    if (action) {
      const isNewPage = this.#previous?.key !== screen.key;
      const isReturn = action !== 'push' && action !== 'replace';
      if (host.manages('scroll')) this.#aimScroll(scene, isNewPage, isReturn);
      if (isNewPage && action !== 'load')
        this.#onComplete = (latest) => this.#greet(latest, action, isReturn);
      this.#showing = this.#previous = screen;
    }
    this.#scroll?.pursue();
    if (!complete) return;
    const onComplete = this.#onComplete;
    this.#onComplete = undefined;
    onComplete?.(scene);
  }

  /** Goes to a fragment that the address already has. */
  revisit(hash: string): void {
    if (this.#host.manages('focus')) refocus(findFragment(hash));
    if (!this.#host.manages('scroll')) return;
    this.#scroll?.toFragment(hash);
    this.#scroll?.pursue();
  }

  #aimScroll({ screen, action, modal }: Scene, isNewPage: boolean, isReturn: boolean): void {
    const scroll = this.#scroll;
    if (!scroll) return;
    if (history.scrollRestoration !== 'manual') history.scrollRestoration = 'manual';
    if (isReturn && scroll.restore(screen)) return;
    if (isNewPage && !modal && action !== 'load') scroll.toTop();
    if (screen.hash && (isNewPage || screen.hash !== this.#previous?.hash)) scroll.toFragment(screen.hash);
  }

  #greet({ screen, views, title }: Scene, action: Action, isReturn: boolean): void {
    const host = this.#host;
    // A widget with a root of its own takes no focus from the rest of the page.
    if (host.manages('focus') && (host.ownsPage || this.#hadFocus)) {
      const kept = action === 'select' ? focusedElement() : this.#focused.get(screen.key)?.deref();
      returnTabIndex();
      if (!isReturn || !refocus(kept)) focusViews(views());
    }
    if (host.ownsPage && host.manages('title')) host.announce(title ?? document.title);
  }

  #setTitle(title: string | undefined): void {
    const next = title ?? this.#ownTitle;
    this.#ownTitle = title === undefined ? undefined : (this.#ownTitle ?? document.title);
    if (next !== undefined && next !== document.title) document.title = next;
  }
}
