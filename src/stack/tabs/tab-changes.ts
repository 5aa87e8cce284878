import type { Pipeline } from '../../navigator/pipeline.js';
import type { Stack } from '../../navigator/stack-operations.js';
import { remember } from '../../support/values.js';

const MAX_TABS = 50;

/** New stacks for tabs, by their keys, until they are recorded in history. */
export class TabChanges extends Map<string, Stack> {
  readonly #pipeline: Pipeline;

  constructor(pipeline: Pipeline) {
    super();
    this.#pipeline = pipeline;
  }

  /** Hands the changes to the history, which stores them with the next entry that it writes. */
  record(): void {
    const { history } = this.#pipeline;
    if (!this.size) return;
    const tabs = new Map(history.tabs);
    for (const [tab, screens] of this) remember(tabs, tab, screens, MAX_TABS);
    history.tabs = tabs;
  }

  /** Writes the changes to the current entry at once, since changing a hidden tab starts no navigation. */
  recordNow(): void {
    const pipeline = this.#pipeline;
    const { history, stack } = pipeline;
    this.record();
    history.write('replace', stack, stack);
    void history.backEnd.follow();
    pipeline.settlePresentCalls();
    pipeline.notify();
  }
}
