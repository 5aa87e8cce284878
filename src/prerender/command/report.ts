import { quote } from '../../support/errors.js';
import type { Visit } from '../crawl.js';
import { describeTarget } from '../queue.js';

const MAX_LISTED = 50;

/** Text from a server must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Control}/gu, '\ufffd');
}

/** What the command tells its user: progress on a terminal, then notes, failures and a summary. */
export class Report {
  readonly failures: string[] = [];
  pages = 0;
  /** For each note, the first page that had it and how many did. */
  readonly #notes = new Map<string, { first?: string; count: number }>();
  readonly #styleHashes = new Set<string>();
  #visits = 0;

  note(text: string, page?: string): void {
    const known = this.#notes.get(text) ?? { first: page, count: 0 };
    this.#notes.set(text, { ...known, count: known.count + 1 });
  }

  add(visit: Visit): void {
    const { address, status, file, cause, notes, styleHashes, remaining } = visit;
    // A search that finds nothing is no broken link.
    const isFailure = status >= (file ? 400 : 500);
    if (isFailure) this.failures.push(`${describeTarget(visit)}: status ${status}. ${cause}`);
    else if (cause) this.note(`${describeTarget(visit)}: ${cause}`);
    for (const note of new Set(notes)) this.note(note, address);
    for (const hash of file ? styleHashes : []) this.#styleHashes.add(hash);
    this.#showProgress(`${++this.#visits} of ${this.#visits + remaining}  ${address}`);
  }

  /** Ends the line of progress, and prints the notes and failures. */
  print(): void {
    this.#showProgress('');
    const notes = Array.from(this.#notes, ([text, { first, count }]) => {
      const others = count > 1 ? ` and ${count - 1} more` : '';
      return first ? `${text} (At ${quote(first)}${others}.)` : text;
    });
    printList('Note', notes, console.log);
    printList('Failed', this.failures, console.error);
  }

  printSummary(files: number, out: string): void {
    const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
    console.log(
      `If your host sends a Content-Security-Policy header, add these to its style-src:\n  ${[...this.#styleHashes].sort().join(' ')}`,
    );
    console.log(
      `Wrote ${counted(this.pages, 'page')} and ${counted(files - this.pages, 'other file')} to ${out}.`,
    );
  }

  #showProgress(text: string): void {
    const { stderr } = process;
    if (stderr.isTTY) stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  }
}

function printList(label: string, items: string[], print: (line: string) => void): void {
  for (const item of items.slice(0, MAX_LISTED)) print(`${label}: ${printable(item)}`);
  if (items.length > MAX_LISTED) print(`And ${items.length - MAX_LISTED} more.`);
}
