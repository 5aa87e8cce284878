// What passes between Node.js and the script in `window/`, which runs in jsdom.

export interface Job {
  /** The page's text, as the window was given it. */
  readonly html: string;
  readonly functions: readonly [
    kind: 'Fetcher' | 'Filter' | 'Guard' | 'Loader' | 'Validator',
    name: string,
    definition: unknown,
  ][];
  /** The SHA-256 of a text, in base 64. */
  readonly hash: (text: string) => string;
}

/** What the window has beside the platform's own. */
export interface WindowHelpers {
  /** The text of a page, as a browser would decode it. */
  readPage(response: Response): Promise<string>;
}

/** What `fetch` rejects with, if it may not ask an origin. */
export interface OriginRefusal extends Error {
  readonly refusedOrigin: string;
}

export interface Link {
  /** A path in the app, with any query. */
  readonly address: string;
  /** It is a plain anchor, and only a fallback route would show. So it may lead to a file. */
  readonly isUnrouted?: boolean;
  /** Nobody wrote it, so it is no fault if there is no such page. */
  readonly isGuess?: boolean;
}

export interface Markup {
  readonly body: string;
  /** The hash of each `<style>` that was added, as a content security policy writes it. */
  readonly styleHashes: readonly string[];
  /** What the author should know. */
  readonly notes: readonly string[];
}

export interface RenderedPage extends Markup {
  readonly status: number;
  /** Why the status is 404 or 500. */
  readonly cause?: string;
  readonly links: readonly Link[];
}

export interface AppDescription {
  /** The prefix of its addresses: empty, or a path without a final slash. */
  readonly base: string;
  /** The page with no route rendered. */
  readonly shell: Markup;
}

export interface WindowScript {
  describeApp(job: Job): AppDescription;
  renderPage(job: Job): Promise<RenderedPage>;
  /** Call before the window is closed. */
  stop(): void;
}
