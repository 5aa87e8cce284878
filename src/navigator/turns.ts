/** Keeps calls from running inside one another, and knows which have yet to end. */
export class Turns {
  readonly running = new Set<Promise<unknown>>();
  /** True while the author's code is being called, so that what it starts waits its turn. */
  #isBusy = false;

  /** Runs `call` at once or, from inside `exclusively`, just after it. `recover` gives the result of a throw. */
  take<T>(call: () => T | Promise<T>, recover: (error: unknown) => T): Promise<T> {
    const turn = (async (): Promise<T> => {
      if (this.#isBusy) await Promise.resolve();
      try {
        return await call();
      } catch (error) {
        return recover(error);
      }
    })();
    this.running.add(turn);
    void turn.then(() => this.running.delete(turn));
    return turn;
  }

  exclusively<T>(work: () => T): T {
    const wasBusy = this.#isBusy;
    this.#isBusy = true;
    try {
      return work();
    } finally {
      this.#isBusy = wasBusy;
    }
  }
}
