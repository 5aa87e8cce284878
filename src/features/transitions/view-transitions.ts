import type { Navigation, NavRequest } from '../../navigator/navigation.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import { native } from '../../support/dom.js';
import { motionOf } from './motion.js';
import { hasNoAnimation } from './play.js';

export function isViewTransition(name: string | undefined): boolean {
  return /^view$/i.test(name ?? '');
}

export function hasViewTransitions(): boolean {
  return !!native(document as Partial<Document>).startViewTransition;
}

/** Whether the request names the `view` transition, or a switch, stack or tabs would play it to show `matches`. */
export function asksForViewTransition(matches: Match[], request: NavRequest): boolean {
  const isNamed = request.transition
    ? isViewTransition(request.transition)
    : matches.some((match) => namesViewTransition(match) && wouldPlay(match, request));
  return isNamed && !hasNoAnimation('view') && hasViewTransitions();
}

/**
 * Whether an entering or leaving route, or their switch, names the `view` transition. Most apps never do, and this
 * check saves them from working out the motion.
 */
function namesViewTransition({ scope, route }: Match): boolean {
  const namesIt = (element: object): boolean => isViewTransition((element as Partial<Route>).transition);
  return (
    !!scope?.isSwitch &&
    (namesIt(route) || namesIt(scope.host) || scope.shown.some((view) => namesIt(view.route)))
  );
}

function wouldPlay(match: Match, request: NavRequest): boolean {
  const scope = match.scope as SwitchScope;
  if (!scope.shown.some(({ active }) => active)) return false;
  const views = match.parent.children.flatMap((sibling) => (sibling.scope === scope && sibling.view) || []);
  const entering = views.filter((view) => !scope.shown.includes(view));
  const leaving = scope.shown.filter((view) => !views.includes(view));
  return (
    entering.length + leaving.length > 0 &&
    isViewTransition(motionOf(scope, match.parent, entering, leaving, request)?.name)
  );
}

/** The browser has to capture the old page before a navigation commits, and the new page once it has rendered. */
export class ViewTransitions {
  #running?: { transition: ViewTransition; navigation: Navigation };
  #endUpdate?: () => void;

  /** Resolves when the browser has captured the old page. Gives nothing if it already has. */
  start(navigation: Navigation): Promise<void> | undefined {
    const capture: { waiting?: Promise<void> } = navigation.once(this, 'capture', () => ({
      waiting: new Promise<void>((commit) => {
        const transition = native(document).startViewTransition(() => {
          capture.waiting = undefined;
          commit();
          if (navigation.state === 'aborted') return transition.skipTransition();
          return new Promise<void>((resolve) => {
            this.#endUpdate = resolve;
            navigation.signal.addEventListener('abort', () => resolve());
          });
        });
        // It rejects when the transition is skipped, which is no fault.
        transition.ready.catch(() => undefined);
        this.#running = { transition, navigation };
      }),
    }));
    return capture.waiting;
  }

  /** Tells the browser that the new page has rendered. Resolves when the transition's animations start. */
  finishUpdate(): Promise<void> | undefined {
    const end = this.#endUpdate;
    this.#endUpdate = undefined;
    end?.();
    return end && this.#running?.transition.ready;
  }

  /** Skips the running view transition, unless it belongs to `navigation`. */
  skipUnless(navigation: Navigation): void {
    if (this.#running?.navigation === navigation) return;
    this.#running?.transition.skipTransition();
    this.#running = undefined;
  }
}
