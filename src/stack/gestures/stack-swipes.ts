import { bottom, isModal, top } from '../../navigator/stack-operations.js';
import { navigatorAt } from '../../routing/enclosing.js';
import type { StartTransition } from '../../routing/features.js';
import { candidatesIn } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import type { Scrim } from '../stacks/scrim.js';
import type { StackView } from '../stacks/stack-view.js';
import { listenToTouches, type Drag } from './drag.js';
import { Swipe, watchEdge, type SwipeSubject } from './swipe-back.js';

/** Swallows a swipe while screens are still moving. Otherwise the browser might start its own swipe back. */
const IGNORED: Drag = { move() {}, release() {}, cancel() {} };

/** Decides when a touch on a stack is a swipe back, and keeps that swipe in step with navigations. */
export class StackSwipes {
  readonly #scope: Scope;
  readonly #scrim: Scrim;
  readonly #liveViews: () => StackView[];
  #swipe?: Swipe;

  /** `liveViews` gives the views that are kept, bottom first. */
  constructor(scope: Scope, scrim: Scrim, liveViews: () => StackView[]) {
    this.#scope = scope;
    this.#scrim = scrim;
    this.#liveViews = liveViews;
  }

  enable(isOn: boolean): void {
    listenToTouches(this.#scope.host, this.#onTouchStart, isOn);
  }

  /** If a swipe asked to pop `going`, returns the transition that finishes the swipe. Otherwise ends any swipe. */
  transitionForPop(going: View | undefined): StartTransition | undefined {
    const swipe = this.#swipe;
    if (!swipe?.isPopping || swipe.subject.upper !== going) return void this.stop();
    return (done) => {
      this.#swipe = undefined;
      return swipe.complete(done);
    };
  }

  /** After a commit: a swipe can go on only between the screens that it began with. */
  stopIfScreensChanged(): void {
    const { upper, lower } = this.#swipe?.subject ?? {};
    const now = upper && this.#subject();
    if (now?.upper !== upper || now?.lower !== lower) this.stop();
  }

  stop(): void {
    this.#swipe?.end();
    this.#swipe = undefined;
  }

  readonly #onTouchStart = (start: TouchEvent): void => {
    const box = (this.#scope.shown.at(-1) as StackView | undefined)?.frame;
    if (!box || !start.composedPath().includes(box)) return;
    watchEdge(start, box, (sign) => {
      if (this.#scrim.element.isConnected) return IGNORED;
      const subject = this.#subject();
      return subject?.upper.frame === box ? (this.#swipe = new Swipe(subject, sign)) : undefined;
    });
  };

  /**
   * What a swipe back would move. `undefined` unless the app's top screen is the only screen of this stack's top view,
   * is not modal, and has a screen below it that is not already shown.
   */
  #subject(): SwipeSubject | undefined {
    const { host, place, router } = this.#scope;
    const shown = this.#scope.shown as StackView[];
    const upper = shown.at(-1);
    if (!upper?.active || !place) return undefined;
    const { screens, keyBelow } = upper.group;
    const screen = top(router!.pipeline.stack);
    const isUnder = ({ group }: StackView): boolean => top(group.screens).key === keyBelow;
    if (bottom(screens).key !== screen.key || isModal(screen) || !keyBelow || shown.some(isUnder))
      return undefined;
    const lower = this.#liveViews().find(isUnder);
    return {
      upper,
      lower: lower && mayBeSeen(lower) ? lower : undefined,
      others: shown.filter(({ isColumn }) => isColumn).map(({ box }) => box),
      scrim: this.#scrim,
      pop: () => navigatorAt(host)!.pop(1, { transition: 'slide' }),
    };
  }
}

/** A guard runs again on the way back and may refuse, so a swipe does not reveal a guarded screen. */
function mayBeSeen({ match, modal }: StackView): boolean {
  return !!match && !modal && ![match, ...candidatesIn(match)].some(({ route }) => (route as Route).guard);
}
