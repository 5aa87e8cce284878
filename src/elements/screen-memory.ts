import type { Screen } from '../navigator/screen.js';
import { remember } from '../path/values.js';
import type { Loaded } from './plan.js';
import type { Rule } from './rule.js';

const MAX_SCREENS = 50;

interface Memory {
  loaded?: Map<Rule, Loaded>;
  title?: string;
}

/** What was loaded for the screens last shown, and their titles. Going back to one needs no loader. */
export class ScreenMemory {
  readonly #screens = new Map<string, Memory>();

  of({ key }: Screen): Memory | undefined {
    return this.#screens.get(key);
  }

  /** The memory of a screen that is being shown. */
  visit({ key }: Screen): Memory {
    return remember(this.#screens, key, this.#screens.get(key) ?? {}, MAX_SCREENS);
  }
}
