import { installFeature } from '../../routing/features.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import { isStill, playTransition } from './play.js';
import { switchTransition } from './switch-transition.js';

installFeature('transitions', () => ({
  transition(scope, to, entering, leaving, request) {
    const container = scope as SwitchScope;
    if (!container.motion) return switchTransition(container, entering[0], leaving[0], request, to);
    const motion = container.motion(entering, leaving, request);
    if (!motion || isStill(motion.name)) return undefined;
    return (done) => playTransition(motion, [], done);
  },
}));
