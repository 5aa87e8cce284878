import type { History } from '../history/history.js';
import { hookFailed, NavError } from '../path/errors.js';
import { describeChange, type NavChange, type NavResult } from './change.js';
import { Journal } from './journal.js';
import { LeaveChecks } from './leave-checks.js';
import { requireTarget, top, type Stack } from './stack.js';
import type { Stage } from './stage.js';
import { steps, type Propose } from './steps.js';
import { Tickets } from './tickets.js';
import { Trip, type Move } from './trip.js';
import { Turns } from './turns.js';

/** Late redirects this close together count as one chain. */
const CHAIN_MS = 1000;

/** Runs every navigation through the same `steps`, and sees to it that the latest one wins. */
export class Pipeline {
  readonly listeners = new Set<() => void>();
  readonly leaveChecks = new LeaveChecks();
  readonly tickets = new Tickets();
  journal!: Journal;
  stage?: Stage;
  lastAction: NavChange | null = null;
  /** The trip that is taking the app somewhere else. */
  #moving?: Trip;
  /** The trip that is looking at the current address. It runs beside a move, and ends when one commits. */
  #reviewing?: Trip;
  #reviewed?: Promise<NavResult>;
  #chain = { paths: [] as readonly string[], time: 0 };
  #untold: NavChange[] = [];
  readonly #turns = new Turns();

  constructor(history: History) {
    this.useHistory(history);
  }

  get stack(): Stack {
    return this.journal.stack;
  }

  get pending(): boolean {
    return !!(this.#moving?.waiting || this.#reviewing?.waiting);
  }

  useHistory(history: History): void {
    this.abort();
    (this.journal as Journal | undefined)?.history.stop();
    this.journal = new Journal(history, {
      isDeciding: () => this.#traversingTo() !== undefined,
      changed: () => this.notify(),
      report: (error) => this.report(error),
      arrive: (arrival) => {
        const { index, data, animated } = arrival;
        const here = this.journal.timeline.index;
        const action = index === here ? 'replace' : index < here ? 'back' : data ? 'forward' : 'push';
        const stack = this.journal.read(arrival);
        void this.move(() => ({ action, stack, write: index, transition: animated ? 'none' : undefined }));
      },
    });
  }

  /** Ends what is under way, and settles what `present()` promised. */
  abort(): void {
    this.#abort(this.#moving);
    this.#abort(this.#reviewing);
    this.#moving = this.#reviewing = undefined;
    this.tickets.settleOutside([]);
  }

  /** Starts a navigation. `propose` may throw, or give a result instead, and then nothing is superseded. */
  move(propose: Propose): Promise<NavResult> {
    const exempt = this.leaveChecks.asking;
    return this.#start(() => {
      const move = propose();
      if ('status' in move) return move;
      this.#abort(this.#moving);
      const trip = (this.#moving = new Trip(move, this.stack, false));
      trip.exempt = exempt;
      return this.#run(trip, propose);
    });
  }

  /** Goes `delta` entries on from where the app is, or is already heading. */
  traverse(delta: number, transition?: string): Promise<NavResult> {
    return this.move(() => {
      const { index, first, last, entries } = this.journal.timeline;
      const write = Math.min(Math.max((this.#traversingTo() ?? index) + delta, first), last);
      return {
        action: write < index ? 'back' : 'forward',
        stack: entries.get(write)?.stack,
        write,
        transition,
      };
    });
  }

  /** Looks at the current address again: on first load, on `refresh()`, and when routes have changed. */
  review(options?: Partial<Move>): Promise<NavResult> {
    this.#moving?.wake?.();
    return this.#start(() => {
      const previous = this.#reviewing;
      if (previous && !options) {
        previous.wake?.();
        return this.#reviewed!;
      }
      this.#abort(previous);
      const action = previous?.move.action ?? 'replace';
      const trip = (this.#reviewing = new Trip({ action, write: 'replace', ...options }, this.stack, true));
      if (Date.now() - this.#chain.time > CHAIN_MS) this.#chain.paths = [];
      trip.redirects = this.#chain.paths;
      return (this.#reviewed = this.#run(trip));
    });
  }

  refresh(target?: string): Promise<NavResult> {
    return this.#start(() => {
      const screens = [...this.journal.tabs.values(), this.stack].flat();
      const refresh = target === undefined || screens[requireTarget(screens, target)]!.key;
      this.stage?.hooks.refresh(refresh);
      return this.review({ refresh });
    });
  }

  clear(): Promise<NavResult> {
    return this.#start(() => {
      this.#abort(this.#moving);
      this.#moving = undefined;
      this.journal.forget();
      return this.review({});
    });
  }

  /** Records the trip's stack in history, then shows it. An in-place trip also does so while it waits. */
  commit(trip: Trip, show: (() => void) | undefined, isFinal: boolean): void {
    const { journal } = this;
    const { move, from, stack } = trip;
    trip.committed = true;
    if (!trip.inPlace) {
      this.#reviewing?.abort();
      this.#moving = this.#reviewing = undefined;
    }
    if (!trip.inPlace || trip.redirects.length > this.#chain.paths.length) {
      this.#chain = { paths: trip.redirects, time: Date.now() };
    }
    trip.tabs?.forEach((screens, tab) => journal.keepTab(tab, screens));
    if (!trip.inPlace || stack !== journal.stack) {
      move.onCommit?.();
      journal.write(move.write, trip.asked, stack);
    }
    if (isFinal && (!trip.inPlace || move.action === 'load' || top(stack).address !== from.address)) {
      this.#untold.push((this.lastAction = describeChange(move.action, from.path, top(stack).path)));
    }
    void journal.history.follow();
    show?.();
    this.tickets.settleOutside(stack, journal.tabs);
  }

  async settled(): Promise<void> {
    do {
      await Promise.all(this.#turns.running);
      await this.stage?.rendered();
    } while (this.#turns.running.size);
  }

  notify(): void {
    this.#turns.exclusively(() => {
      this.stage?.update();
      for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener();
    });
  }

  report(cause: unknown): NavError {
    const error = cause instanceof NavError ? cause : hookFailed('A navigation', cause);
    // Without a root there is no event, and no result carries what a subscriber or a hook threw.
    if (this.stage) this.stage.report(error);
    else if (error.code === 'hook-failed') console.error(error);
    return error;
  }

  #traversingTo(): number | undefined {
    const write = this.#moving?.move.write;
    return typeof write === 'number' ? write : undefined;
  }

  #abort(trip: Trip | undefined): void {
    if (trip) this.#turns.exclusively(() => trip.abort());
  }

  #start(call: () => Promise<NavResult> | NavResult): Promise<NavResult> {
    return this.#turns.take(call, this.#fail);
  }

  readonly #fail = (error: unknown): NavResult => ({ status: 'failed', error: this.report(error) });

  /** Awaits only what really is asynchronous, so an ordinary navigation commits before its call returns. */
  async #run(trip: Trip, propose?: Propose): Promise<NavResult> {
    let result: NavResult;
    try {
      const run = steps(this, trip, propose);
      let step = this.#turns.exclusively(() => run.next());
      while (!step.done) {
        const answer = await this.#wait(trip, step.value);
        if (trip.aborted) return { status: 'superseded' };
        step = this.#turns.exclusively(() => run.next(answer));
      }
      result = step.value;
    } catch (error) {
      result = this.#fail(error);
    }
    if (this.#moving === trip) this.#moving = undefined;
    if (this.#reviewing === trip) this.#reviewing = undefined;
    // After a refusal, this takes the browser back to where the app is.
    const followed = this.journal.history.follow();
    this.notify();

    await this.stage?.rendered();
    this.stage?.arrived(this.#untold.splice(0));
    // One that changed nothing may have been started by the very hook that a review is waiting for.
    while (trip.committed && this.#reviewing) await this.#reviewed;
    await followed;
    return result;
  }

  #wait(trip: Trip, until: PromiseLike<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      trip.onAbort = () => resolve(undefined);
      if (trip.aborted) trip.onAbort();
      until.then(resolve, reject);
      trip.waiting = true;
      this.notify();
    });
  }
}
