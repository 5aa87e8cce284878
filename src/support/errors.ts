export type NavErrorCode =
  | 'bad-pattern'
  | 'unknown-name'
  | 'redirect-loop'
  | 'unsafe-target'
  | 'load-failed'
  | 'hook-failed'
  | 'bad-state'
  | 'too-long'
  | 'no-root'
  | 'no-screen'
  | 'missing-feature';

/** Everything the library reports. `code` is stable; the message gives the cause and the fix. */
export class NavError extends Error {
  override name = 'NavError';
  readonly code: NavErrorCode;
  /** The HTTP status, where what failed has one. */
  declare status?: number;
  /** Declared here too, for apps that compile for ES2021. */
  declare cause?: unknown;

  constructor(code: NavErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Unlike `instanceof`, this knows the errors of another copy of the library too. */
export function isNavError(value: unknown): value is NavError {
  return (value as Partial<Error> | undefined)?.name === 'NavError';
}

/** Wraps what the author's code threw. `hook` names that code, as in "The guard of …". */
export function hookFailed(hook: string, cause: unknown): NavError {
  return new NavError('hook-failed', `${hook} failed: ${describeThrown(cause)}. Fix or catch that error.`, {
    cause,
  });
}

/** An object with no text of its own gives its JSON. */
export function describeThrown(cause: unknown): string {
  try {
    return String(cause).replace('[object Object]', () => JSON.stringify(cause));
  } catch {
    return typeof cause;
  }
}

export function warn(message: string): void {
  console.warn('[nav-elements]', message);
}

/** Quotes text for a message, cut short because it may come from an address. */
export function quote(text: string): string {
  return `"${text.length > 80 ? `${text.slice(0, 80)}…` : text}"`;
}
