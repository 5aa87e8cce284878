import { isGoingBack, type Navigation, type NavRequest } from '../../navigator/navigation.js';
import type { Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import { native } from '../../support/dom.js';
import { changeBetween, motionOf, type Motion } from './motion.js';
import { hasNoAnimation } from './play.js';

export function isViewTransition(name: string | undefined): boolean {
  return /^view$/i.test(name ?? '');
}

export function hasViewTransitions(): boolean {
  return !!native(document as Partial<Document>).startViewTransition;
}

type Direction = 'forward' | 'backward';

/**
 * The direction of the `view` transition, if the request names that, or a switch, stack or tabs would play it to show
 * `matches`.
 */
export function viewTransitionFor(matches: Match[], request: NavRequest): Direction | undefined {
  const isRequested = isViewTransition(request.transition);
  const motion = matches
    .map(
      (match) =>
        (request.transition ? isRequested : namesViewTransition(match)) && motionFor(match, matches, request),
    )
    .find((one) => one && isViewTransition(one.name)) as Motion | undefined;
  if (!(motion ?? isRequested) || hasNoAnimation('view') || !hasViewTransitions()) return undefined;
  return (motion?.isBackward ?? isGoingBack(request)) ? 'backward' : 'forward';
}

/**
 * Whether an entering or leaving route, or their switch, names the `view` transition. Most apps never do, and this
 * check saves them from working out the motion.
 */
function namesViewTransition({ scope, route }: Match): boolean {
  const namesIt = (element: object): boolean => isViewTransition((element as Partial<Route>).transition);
  return (
    scope.isSwitch &&
    (namesIt(route) || namesIt(scope.host) || scope.shown.some((view) => namesIt(view.route)))
  );
}

function motionFor(match: Match, matches: Match[], request: NavRequest): Motion | undefined {
  const scope = match.scope as SwitchScope;
  if (!scope.isSwitch || !scope.shown.some(({ active }) => active)) return undefined;
  const views = matches.flatMap((other) =>
    other.scope === scope && other.parent === match.parent ? other.view : [],
  );
  const [entering, leaving] = changeBetween(scope.shown, views);
  return entering.length + leaving.length ? motionOf(scope, match, entering, leaving, request) : undefined;
}

/** A browser that knows no types throws at the object form of the call. */
function startViewTransition(type: Direction, update: () => unknown): ViewTransition {
  try {
    return native(document).startViewTransition({ update, types: [type] });
  } catch {
    return native(document).startViewTransition(update);
  }
}

/** The browser has to capture the old page before a navigation commits, and the new page once it has rendered. */
export class ViewTransitions {
  #running?: { transition: ViewTransition; navigation: Navigation };
  #endUpdate?: () => void;

  /** Resolves when the browser has captured the old page. Gives nothing if it already has. */
  start(navigation: Navigation, direction: Direction): Promise<void> | undefined {
    const capture: { waiting?: Promise<void> } = navigation.once(this, 'capture', () => ({
      waiting: new Promise<void>((commit) => {
        const transition: ViewTransition = startViewTransition(direction, () => {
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
