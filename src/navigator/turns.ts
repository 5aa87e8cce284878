/** Keeps calls from running inside one another, and knows when all of them have ended. */
export class Turns {
  /** True while the author's code is being called, so that what it starts waits its turn. */
  #isBusy = false;
  #running = 0;
  #onIdle?: () => void;
  #idle?: Promise<void>;

  /** Resolves when every call has ended. Nothing if they have. */
  get idle(): Promise<void> | undefined {
    return this.#running ? (this.#idle ??= new Promise((resolve) => (this.#onIdle = resolve))) : undefined;
  }

  /** Runs `call` at once or, from inside `exclusively`, just after it. `recover` gives the result of a throw. */
  async take<T>(call: () => T | Promise<T>, recover: (error: unknown) => T): Promise<T> {
    this.#running++;
    try {
      if (this.#isBusy) await Promise.resolve();
      return await call();
    } catch (error) {
      return recover(error);
    } finally {
      if (!--this.#running) {
        this.#onIdle?.();
        this.#idle = this.#onIdle = undefined;
      }
    }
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
