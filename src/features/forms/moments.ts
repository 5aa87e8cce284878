import type { Member } from '../../routing/route.js';

declare module '../../routing/features.js' {
  interface Feature {
    /** Content is about to change, as when a form shows its error. Gives what to call once it has. */
    beforeChange?(): (() => void) | undefined;
    /** Fills `[[error…]]` in a `<nav-form>` that is in no template. */
    fillForm?(form: Member): void;
    /** Fills a `<nav-form>` and its error slot with `error`, and gives what undoes that. */
    showFormError?(form: Member, error: unknown): () => void;
    /** Fills `[[result…]]` in the `to` of a `<nav-form>`. Throws if a value is missing or unsafe. */
    fillTarget?(form: Member, to: string, result: unknown): string;
  }
}
