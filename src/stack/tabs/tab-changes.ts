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

  /** They are stored with the next entry that is written. */
  record(): void {
    const { history } = this.#pipeline;
    if (!this.size) return;
    const tabs = new Map(history.tabs);
    for (const [tab, screens] of this) remember(tabs, tab, screens, MAX_TABS);
    history.tabs = tabs;
  }

  /** For tabs that are out of sight, which no navigation records. */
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
