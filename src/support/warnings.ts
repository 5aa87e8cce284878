import { native, nextReadyState } from './dom.js';
import { warn } from './errors.js';
import { singleton } from './singletons.js';
import { sleep } from './values.js';

/** How long after the page has loaded a framework or a late import may still put things right. */
const GRACE_MS = 1000;

const reported = singleton('told', new Set<string>());

/** True the first time, so that a thousand copies of one mistake are one message. */
export function isFirstReport(message: string): boolean {
  return !reported.has(message) && !!reported.add(message);
}

export function warnOnce(message: string): void {
  if (isFirstReport(message)) warn(message);
}

export async function afterGracePeriod(): Promise<void> {
  while (document.readyState !== 'complete') await nextReadyState();
  await sleep(GRACE_MS);
}

/** Warns about a likely mistake, unless it has been put right by the end of the grace period. */
export function warnIfStill(element: Element, isStillWrong: () => unknown, message: string): void {
  void afterGracePeriod().then(() => native(element).isConnected && isStillWrong() && warnOnce(message));
}
