import type { Checked } from '../../path/registered-paths.js';
import type { Outcome } from '../../routing/hooks.js';

// What a guard or loader returns to redirect, or to say "not found". They are marked with a symbol, which no JSON can hold.

const TARGET = Symbol.for('nav-elements.outcome');

function outcome(target: string | null): Outcome {
  const error = new Error('Throw or return redirect() and notFound() from a guard or loader.');
  return Object.assign(error, { name: 'NavOutcome' as const, [TARGET]: target });
}

/** Thrown or returned by a guard, loader or fetcher, it sends the app to `to` instead. */
export function redirect<To extends string>(to: Checked<To>): Outcome {
  return outcome(`${to}`);
}

/** Thrown or returned by a guard or loader, it has the route passed over, so that a fallback shows. */
export function notFound(): Outcome {
  return outcome(null);
}

/** @internal Where a redirect leads, `null` for `notFound()`, and nothing for any other value. */
export function outcomeOf(value: unknown): string | null | undefined {
  return (value as { [TARGET]?: string | null } | undefined)?.[TARGET];
}
