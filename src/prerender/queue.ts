import { parseAddress } from '../path/resolve.js';
import { quote } from '../support/errors.js';
import { fileOf, whyNoFile } from './file-names.js';
import type { Link } from './window-interface.js';

export interface Target extends Link {
  /** The page that first linked to it. Missing for one of `paths`. */
  readonly linkedFrom?: string;
}

/** Names a page in a message. */
export function describeTarget({ address, linkedFrom }: Target): string {
  return quote(address) + (linkedFrom ? `, linked from ${quote(linkedFrom)}` : '');
}

/** The addresses to visit, each once. */
export class Queue {
  readonly #limit: number;
  /** By `keyOf`, in the order that they were found. */
  readonly #waiting = new Map<string, Target>();
  readonly #visited = new Set<string>();
  readonly #droppedGuesses = new Set<string>();
  readonly #counts = { pages: 0, queries: 0 };

  constructor(limit: number) {
    this.#limit = limit;
  }

  get remaining(): number {
    return this.#waiting.size;
  }

  add(link: Target): void {
    const { path, search } = parseAddress(link.address);
    // The file for an address with a query is that of its path.
    if (search) this.add({ ...link, address: path, isGuess: true });
    const target = { ...link, address: path + search };
    const key = keyOf(target);
    const known = this.#waiting.get(key);
    if (known?.isGuess && !target.isGuess) this.#waiting.set(key, target);
    if (known || this.#visited.has(key) || (target.isGuess && this.#droppedGuesses.has(key))) return;
    this.#waiting.set(key, target);
    if (++this.#counts[search ? 'queries' : 'pages'] > this.#limit)
      throw new Error(
        `There are more than ${this.#limit} ${search ? 'addresses with a query' : 'pages'}, which is the limit. The next is ${describeTarget(target)}. ` +
          'If the links never end, as in a calendar, give them rel="nofollow". Otherwise raise it, with --limit or the limit option.',
      );
  }

  next(): Target | undefined {
    const [[key, target] = []] = this.#waiting;
    if (key === undefined) return undefined;
    this.#waiting.delete(key);
    this.#visited.add(key);
    return target;
  }

  /** There is no such page. That is a fault only if a real link leads there too. */
  dropGuess(target: Target): void {
    this.#visited.delete(keyOf(target));
    this.#droppedGuesses.add(keyOf(target));
    this.#counts[target.address.includes('?') ? 'queries' : 'pages']--;
  }
}

/** The same for `/caf%c3%a9` and `/caf%C3%A9`, or `/a%40b` and `/a@b`. */
function keyOf({ address }: Target): string {
  const { path, search } = parseAddress(address);
  return JSON.stringify([path === '/' || whyNoFile(path) ? [path] : fileOf(path), search]);
}
