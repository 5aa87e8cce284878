import { directionOf } from '../../navigator/change.js';
import type { StartTransition } from '../../routing/features.js';
import type { Place } from '../../routing/match.js';
import type { Scope } from '../../routing/scope.js';
import type { Motion } from '../../routing/switch-scope.js';
import type { View } from '../../routing/view.js';
import { addStyles } from '../../support/styles.js';
import { playTransition } from './play.js';
import { switchStyles } from './styles.js';

/** A switch's routes move themselves. */
export function switchTransition(
  { host, place }: Scope,
  to: Place,
  motion: Motion,
  leaving: View,
): StartTransition {
  const direction = directionOf(place!.screen.path, to.screen.path);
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

    return playTransition(host, motion, [direction], () => {
      cancelAnimationFrame(frame);
      pin?.cancel();

      done();
    });
  };
}
