/** The promise of one `present()` call. It goes with the screen, and with any that replaces it. */
export class PresentCall {
  /** If so, that wins over the route's `presentation`. */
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
