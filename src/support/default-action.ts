import { native } from './dom.js';

/**
 * Acts on an event as its default action would: after every other listener, unless one prevented it.
 * Frameworks listen far up the tree, and any listener may stop the event on its way there.
 */
export function asDefaultAction(event: Event, act: () => void): void {
  const path = event.composedPath();
  const stop = (): void => path.forEach((target) => native(target).removeEventListener(event.type, finish));
  const finish = (heard: Event): void => {
    if (heard !== event || (!event.cancelBubble && event.bubbles && event.currentTarget !== path.at(-1)))
      return;
    stop();
    if (!event.defaultPrevented) act();
  };
  // Listeners added to a node later in the path still hear this event.
  for (const target of path) native(target).addEventListener(event.type, finish);
  setTimeout(stop);
}

/** Acts on an event in the browser's place. */
export function takeOver(event: Event, act: () => void): void {
  asDefaultAction(event, () => {
    event.preventDefault();
    act();
  });
}
