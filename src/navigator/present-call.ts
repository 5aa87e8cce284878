/** The promise of one `present()` call. It goes with the screen, and with any that replaces it. */
export class PresentCall {
  /** If so, that wins over the route's `presentation`. */
  readonly namesPresentation: boolean;
  result: unknown;
  close!: () => void;
  readonly closed = new Promise((resolve) => (this.close = () => resolve(this.result)));

  constructor(namesPresentation: boolean) {
    this.namesPresentation = namesPresentation;
  }
}
