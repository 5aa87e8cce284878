import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** A closed window holds about 1.5 MB, and V8 would let hundreds pile up before it collects them. */
const WINDOWS_PER_COLLECTION = 25;

let closedWindows = 0;

export function noteClosedWindow(): void {
  if (++closedWindows % WINDOWS_PER_COLLECTION === 0) (globalThis.gc ?? borrowCollector())();
}

/** Node.js offers it only behind a flag, which takes effect in a new context. */
function borrowCollector(): () => void {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  setFlagsFromString('--no-expose-gc');
  return collect;
}
