/** The promise of one `present()` call. Its screen holds it, and hands it to any screen that replaces it. */
export class PresentCall {
  /** Whether the call named a presentation, which then wins over the route's. */
  readonly namesPresentation: boolean;
  /** The latest navigation that is to open its screen. */
  opened?: Promise<unknown>;
  result: unknown;
  close!: () => void;
  readonly closed = new Promise((resolve) => (this.close = () => resolve(this.result)));

  constructor(namesPresentation: boolean) {
    this.namesPresentation = namesPresentation;
  }
}
