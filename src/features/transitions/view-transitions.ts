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

/** Whether the call names `view`, or a switch, stack or tabs would play it on the way to `matches`. */
export function asksForViewTransition(matches: Match[], request: NavRequest): boolean {
  const isNamed = request.transition
    ? isViewTransition(request.transition)
    : matches.some((match) => isNamedNear(match) && wouldPlay(match, request));
  return isNamed && !hasNoAnimation('view') && hasViewTransitions();
}

/** By a route that comes or goes, or by their switch. Most apps never name it, and so skip working out the motion. */
function isNamedNear({ scope, route }: Match): boolean {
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

/** The browser has to picture the old page before a navigation commits, and the new one once that has rendered. */
export class ViewTransitions {
  #running?: { transition: ViewTransition; navigation: Navigation };
  #endUpdate?: () => void;

  /** Resolves when the old page has been pictured. Nothing if it has been. */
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

  /** Gives a promise for the start of its animations. */
  finishUpdate(): Promise<void> | undefined {
    const end = this.#endUpdate;
    this.#endUpdate = undefined;
    end?.();
    return end && this.#running?.transition.ready;
  }

  /** The next navigation cuts it short. */
  skipUnless(navigation: Navigation): void {
    if (this.#running?.navigation === navigation) return;
    this.#running?.transition.skipTransition();
    this.#running = undefined;
  }
}
