import { takeOver } from '../../support/default-action.js';

/** Moves the focus among a bar's `links` with the arrow keys, Home and End. The arrows go round at either end. */
export function moveAmongLinks(event: KeyboardEvent, links: HTMLElement[]): void {
  const link = event.target as HTMLElement;
  const index = links.indexOf(link);
  const right = getComputedStyle(link).direction === 'rtl' ? -1 : 1;
  const indexes: Partial<Record<string, number>> = {
    ArrowRight: index + right,
    ArrowLeft: index - right,
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    Home: 0,
    End: -1,
  };
  const next = indexes[event.key];
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (next !== undefined && !isModified) takeOver(event, () => links.at(next % links.length)?.focus());
}
