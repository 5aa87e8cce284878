import type { Trip } from '../navigator/trip.js';
import { isPromise } from '../path/values.js';

/** One call of the author's code, and how it has gone so far. */
export interface Task {
  /** Resolves, and goes, when the call has ended. */
  waiting?: Promise<unknown>;
  failed?: boolean;
  /** The result, or what was thrown. */
  value?: unknown;
}

const tasks = new WeakMap<Trip, Map<object, Record<string, Task>>>();

/** A trip matches again after every wait. This keeps it from calling anything twice. */
export function runOnce(trip: Trip, owner: object, name: string, call: () => unknown): Task {
  const byOwner = tasks.get(trip) ?? new Map<object, Record<string, Task>>();
  const byName = byOwner.get(owner) ?? {};
  tasks.set(trip, byOwner.set(owner, byName));
  return (byName[name] ??= start(call));
}

function start(call: () => unknown): Task {
  const task: Task = {};
  const end = (failed: boolean) => (value: unknown) =>
    Object.assign(task, { waiting: undefined, failed, value });
  try {
    const result = call();
    if (isPromise(result)) task.waiting = Promise.resolve(result).then(end(false), end(true));
    else task.value = result;
  } catch (error) {
    end(true)(error);
  }
  return task;
}
