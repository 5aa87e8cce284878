import type { Stack } from './stack.js';
import type { TabStacks } from './stored.js';

/** The promise of one `present()` call. It goes with the screen, and with any that replaces it. */
export class Ticket {
  /** The caller named a presentation, which then wins over the route's. */
  readonly chosen: boolean;
  result: unknown;
  close!: () => void;
  readonly closed = new Promise((resolve) => (this.close = () => resolve(this.result)));

  constructor(chosen: boolean) {
    this.chosen = chosen;
  }
}

/** Those whose screens are open. */
export class Tickets extends Set<Ticket> {
  /** A sheet that was presented on a hidden tab waits there, above that tab's first screen. */
  settleOutside(stack: Stack, tabs?: TabStacks): void {
    if (!this.size) return;
    const screens = stack.concat(...Array.from(tabs?.values() ?? [], (tab) => tab.slice(1)));
    for (const ticket of this) {
      if (screens.some((screen) => screen.ticket === ticket)) continue;
      this.delete(ticket);
      ticket.close();
    }
  }
}
