/** Whether a click means "go there, in this tab". */
export function isPlainClick(event: MouseEvent): boolean {
  return !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** Whether an anchor's own attributes ask for the browser. */
export function asksForBrowser(anchor: Element): boolean {
  const target =
    anchor.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  return (
    !/^(_self)?$/i.test(target ?? '') ||
    anchor.hasAttribute('download') ||
    /(^|\s)external(\s|$)/i.test(anchor.getAttribute('rel') ?? '')
  );
}

/**
 * Acts on a click as its default action would: after every other listener, unless one prevented it.
 * Frameworks listen far up the tree, and any listener may stop the click on its way there.
 */
export function asDefaultAction(click: MouseEvent, act: () => void): void {
  const path = click.composedPath();
  const done = new AbortController();
  const finish = (event: Event): void => {
    if (event !== click || (!event.cancelBubble && event.bubbles && event.currentTarget !== path.at(-1)))
      return;
    done.abort();
    if (!event.defaultPrevented) act();
  };
  // Listeners added to a node later in the path still hear this click.
  for (const target of path) target.addEventListener('click', finish, { signal: done.signal });
  setTimeout(() => done.abort());
}

/** Acts on a click in the browser's place. */
export function takeOver(click: MouseEvent, act: () => void): void {
  asDefaultAction(click, () => {
    click.preventDefault();
    act();
  });
}
