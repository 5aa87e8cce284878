import { directionOf } from '../navigator/change.js';
import { isStill, playTransition } from '../page/transitions.js';
import { quote, warn } from '../path/errors.js';
import type { Pass, Place, Plan, Step } from './plan.js';
import { Scope, type Cue } from './scope.js';
import type { View } from './view.js';

/** A scope in which only the first match is active. */
export class SwitchScope extends Scope {
  #warnedAt?: string;

  override commit(plan: Plan, pass: Pass): void {
    super.commit(plan, pass);
    const { place, steps } = plan;
    const { path } = place.screen;
    if (steps.length) this.#warnedAt = undefined;
    else if (this.rules.size && this.#warnedAt !== path && !pass.stage.hooks.isRefusing) {
      this.#warnedAt = path;
      warn(
        `No route in <${this.host.localName}> matches ${quote(path)}. Add a last <nav-route> without a path.`,
      );
    }
  }

  protected override steps(place: Place, pass: Pass, parent?: Step): Step[] {
    return super.steps(place, pass, parent, true);
  }

  protected override cue(coming: View[], going: View[], pass: Pass, steps: Step[]): Cue | undefined {
    const entering = coming[0];
    const leaving = going[0];
    if (!entering || !leaving || !this.transitionName(pass, entering, leaving)) return undefined;
    const direction = directionOf(this.place!.screen.path, steps[0]!.place.screen.path);
    const isBackward = direction === 'higher';
    const name = isBackward
      ? this.transitionName(pass, leaving, entering)
      : this.transitionName(pass, entering, leaving);
    if (isStill(name)) return undefined;

    const before = leaving.route.getBoundingClientRect();
    return (done) => {
      const { host } = this;
      // The old view leaves the flow, so it is held where it was. Measuring waits for the page's scroll.
      let pin: Animation | undefined;
      const frame = requestAnimationFrame(() => {
        const { top, left } = host.getBoundingClientRect();
        const spot = {
          top: `${before.top - top - host.clientTop}px`,
          left: `${before.left - left - host.clientLeft}px`,
          width: `${before.width}px`,
        };
        pin = leaving.route.animate([spot, spot], { fill: 'forwards' });
      });
      host.setState('transitioning', true);
      const actors = [entering.actor('entering'), leaving.actor('leaving')];
      return playTransition([name!, isBackward ? 'backward' : 'forward', direction], actors, () => {
        cancelAnimationFrame(frame);
        pin?.cancel();
        host.setState('transitioning', false);
        done();
      });
    };
  }

  /** The call's transition, else that of the first view to name one, else the container's. */
  protected transitionName(pass: Pass, first: View, second?: View): string | undefined {
    const own = this.host.values.transition as string | undefined;
    return (
      pass.trip!.move.transition ||
      first.route.transition ||
      second?.route.transition ||
      own
    )?.toLowerCase();
  }
}
