/** Keeps a navigator's calls from running inside one another, and knows which have yet to end. */
export class CallQueue<Result> {
  readonly running = new Set<Promise<Result>>();
  readonly #recover: (error: unknown) => Result;
  #isDeferring = false;

  /** `recover` gives the result of a call that throws. */
  constructor(recover: (error: unknown) => Result) {
    this.#recover = recover;
  }

  /** Runs `call` at once or, from inside `deferDuring`, just after it. */
  run(call: () => Result | Promise<Result>): Promise<Result> {
    const result = (async (): Promise<Result> => {
      if (this.#isDeferring) await Promise.resolve();
      try {
        return await call();
      } catch (error) {
        return this.#recover(error);
      }
    })();
    this.running.add(result);
    void result.then(() => this.running.delete(result));
    return result;
  }

  /** Runs `work`, which may call the app's code. A navigator call made by that code is put off until a microtask later. */
  deferDuring<T>(work: () => T): T {
    const wasDeferring = this.#isDeferring;
    this.#isDeferring = true;
    try {
      return work();
    } finally {
      this.#isDeferring = wasDeferring;
    }
  }
}
