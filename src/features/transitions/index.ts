import { isGoingBack, type Navigation, type NavRequest } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import { installFeature } from '../../routing/features.js';
import { remember } from '../../support/values.js';
import { changeBetween, motionOf, type MovingScope } from './motion.js';
import { hasNoAnimation, playTransition } from './play.js';
import { switchTransition } from './switch-transition.js';
import {
  hasViewTransitions,
  isViewTransition,
  viewTransitionFor,
  ViewTransitions,
} from './view-transitions.js';

const MAX_SCREENS = 100;

installFeature('transitions', (router) => {
  /** The transition that each screen was pushed or replaced with, by the screen's key. */
  const transitionByScreen = new Map<string, string>();
  const viewTransitions = new ViewTransitions();

  /** Going back or forward reuses the transition that the screen was pushed with. */
  function withTransition({ request, from, stack }: Navigation): NavRequest {
    if (request.transition || !/back|pop|forward/.test(request.action)) return request;
    return { ...request, transition: transitionByScreen.get((isGoingBack(request) ? from : top(stack)).key) };
  }

  return {
    holdCommit(matches, navigation) {
      const direction = viewTransitionFor(matches, withTransition(navigation));
      return direction && viewTransitions.start(navigation, direction);
    },

    beforeCommit(navigation) {
      const { request, from, stack, inPlace } = navigation;
      const { key } = top(stack);
      if (inPlace) return;
      if (request.transition && key !== from.key && /push|replace/.test(request.action))
        remember(transitionByScreen, key, request.transition, MAX_SCREENS);
      viewTransitions.skipUnless(navigation);
    },

    transition(scope, to, before, navigation) {
      const [entering, leaving] = changeBetween(before, scope.shown);
      const motion = motionOf(scope as MovingScope, to, entering, leaving, withTransition(navigation));
      if (!motion || motion.play) return motion?.play;
      if (hasNoAnimation(motion.name) || (isViewTransition(motion.name) && hasViewTransitions()))
        return undefined;
      return (scope as MovingScope).motion
        ? (done) => playTransition(scope.host, motion, [], done)
        : switchTransition(scope, to, motion, leaving[0]!);
    },

    afterRender: () => router.awaitRendering(viewTransitions.finishUpdate()),
  };
});
