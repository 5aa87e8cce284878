/** Calls `listener` when the user does something that may scroll. */
export function onUserInput(listener: () => void, signal: AbortSignal): void {
  for (const type of ['wheel', 'pointerdown', 'keydown'])
    addEventListener(type, listener, { signal, passive: true });
}
