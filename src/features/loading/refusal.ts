import { targetOf, type Navigation, type Verdict } from '../../navigator/navigation.js';
import { indexOfScreen, remove, top } from '../../navigator/stack-operations.js';
import type { Match } from '../../routing/match.js';
import { REFUSED } from '../../routing/verdicts.js';
import { skip } from './skips.js';

/**
 * Blocks a move. In place the app is at this address already, so that is matched again without the route, until the
 * app moves or `isStillValid` returns false.
 */
export function refusal(match: Match, navigation: Navigation, isStillValid = () => true): Verdict {
  const { route, screen } = match;
  if (screen !== top(navigation.stack)) return dropScreen(match, navigation);
  if (!navigation.inPlace) return { kind: 'refuse' };
  return skip(match, REFUSED, (later, other) => !!later?.inPlace && other === route && isStillValid());
}

/** Takes a screen out of the stack, because it can't show and the user did not ask for it. */
export function dropScreen({ router, screen }: Match, { request, stack }: Navigation): Verdict {
  const others = stack.filter((other) => other !== screen);
  if (others.length) {
    const isTop = screen === top(stack);
    return {
      kind: 'rewrite',
      target: { stack: others, request: isTop ? { ...request, stack: others } : request },
    };
  }
  // No screen is left to show, so the app stays on its current stack, without the dropped screen.
  const current = router.pipeline.stack;
  const tidied = remove(current, indexOfScreen(current, screen));
  return {
    kind: 'rewrite',
    target: targetOf({ action: 'replace', write: 'replace', stack: tidied, isBlocked: true }, current),
  };
}
