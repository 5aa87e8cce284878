import { directionOf } from '../../navigator/change.js';
import type { NavRequest } from '../../navigator/navigation.js';
import type { StartTransition } from '../../routing/features.js';
import type { Place } from '../../routing/match.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import type { View } from '../../routing/view.js';
import { addStyles } from '../../support/styles.js';
import { isStill, playTransition } from './play.js';
import { switchStyles } from './styles.js';

/** A switch's routes move themselves, by the direction of the path. */
export function switchTransition(
  { host, place }: SwitchScope,
  entering: View | undefined,
  leaving: View | undefined,
  request: NavRequest,
  to: Place,
): StartTransition | undefined {
  if (!entering || !leaving) return undefined;
  const nameOf = (first: View, second: View): string | undefined =>
    request.transition || first.route.transition || second.route.transition || host.transition;
  if (!nameOf(entering, leaving)) return undefined;
  const direction = directionOf(place!.screen.path, to.screen.path);
  const isBackward = direction === 'higher';
  const name = isBackward ? nameOf(leaving, entering) : nameOf(entering, leaving);
  if (isStill(name)) return undefined;

  const before = leaving.route.getBoundingClientRect();
  return (done) => {
    // The old view leaves the flow, so it is held where it was. Measuring waits for the page's scroll.
    let pin: Animation | undefined;
    const frame = requestAnimationFrame(() => {
      const { top, left } = host.getBoundingClientRect();
      const spot = {
        margin: `${before.top - top - host.clientTop}px 0 0 ${before.left - left - host.clientLeft}px`,
        width: `${before.width}px`,
      };
      pin = leaving.route.animate([spot, spot], { fill: 'forwards' });
    });
    addStyles(host, switchStyles);
    host.setState('transitioning', true);
    return playTransition(
      { name, isBackward, boxes: () => [[entering.box], [leaving.box]] },
      [direction],
      () => {
        cancelAnimationFrame(frame);
        pin?.cancel();
        host.setState('transitioning', false);
        done();
      },
    );
  };
}
