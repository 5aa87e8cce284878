import { directionOf } from '../../navigator/change.js';
import type { StartTransition } from '../../routing/features.js';
import type { Place } from '../../routing/match.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import { addStyles } from '../../support/styles.js';
import type { Motion } from './motion.js';
import { playTransition } from './play.js';
import { switchStyles } from './styles.js';

/** Animates a change of route in a switch, where the boxes that move are the route elements themselves. */
export function switchTransition(
  { host, place }: Scope,
  to: Place,
  motion: Motion,
  leaving: View,
): StartTransition {
  const direction = directionOf(place!.screen.path, to.screen.path);
  const before = leaving.route.getBoundingClientRect();
  return (done) => {
    // The old view is taken out of the flow, so it is pinned where it was. The switch is measured in the next frame,
    // once the page has scrolled.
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

    return playTransition(host, motion, [direction], () => {
      cancelAnimationFrame(frame);
      pin?.cancel();

      done();
    });
  };
}
