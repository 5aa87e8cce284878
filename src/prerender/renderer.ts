import { createHash } from 'node:crypto';
import { guardFetch } from './guarded-fetch.js';
import { hideNoscript } from './jsdom.js';
import { loadWindowOpener, type OpenWindow } from './page-window.js';
import type { Settings } from './settings.js';
import type { AppDescription, Job, RenderedPage } from './window-interface.js';

/** Renders the addresses of one app, each in a window of its own. */
export class Renderer {
  readonly app: AppDescription;
  readonly #settings: Settings;
  readonly #openWindow: OpenWindow;
  readonly #fetch: (request: Request) => Promise<Response>;
  readonly #job: Job;

  static async open(settings: Settings): Promise<Renderer> {
    const openWindow = await loadWindowOpener();
    const job = { html: await hideNoscript(settings.html), functions: settings.functions, hash };
    const { origin, pathname } = settings.site;
    const window = openWindow(
      job.html,
      origin + pathname.replace(/\/?$/, '/'),
      () => new Promise(() => undefined),
    );
    try {
      const app = window.script.describeApp(job);
      const given = pathname.replace(/\/$/, '');
      if (given && given !== app.base)
        throw new Error(
          `The origin has the path "${given}", but the app doesn't. Write <nav-root base="${given}">.`,
        );
      return new Renderer(settings, openWindow, job, structuredClone(app));
    } catch (error) {
      throw asOwnError(error);
    } finally {
      await window.close();
    }
  }

  private constructor(settings: Settings, openWindow: OpenWindow, job: Job, app: AppDescription) {
    this.app = app;
    this.#settings = settings;
    this.#openWindow = openWindow;
    this.#fetch = guardFetch(settings);
    this.#job = job;
  }

  urlOf(address: string): string {
    return this.#settings.site.origin + this.app.base + address;
  }

  async render(address: string): Promise<RenderedPage> {
    const { timeout } = this.#settings;
    const unanswered = new Set<Request>();
    const window = this.#openWindow(this.#job.html, this.urlOf(address), (request) => {
      unanswered.add(request);
      return this.#fetch(request).finally(() => unanswered.delete(request));
    });
    let timer: NodeJS.Timeout | undefined;
    const timedOut = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        const awaited = Array.from(unanswered, ({ url }) => url).join(', ') || 'a guard, loader or fetcher';
        reject(
          new Error(
            `It timed out after ${timeout} ms, waiting for ${awaited}. Mend that, or raise the timeout.`,
          ),
        );
      }, timeout);
    });
    try {
      // A copy, since any object of the window's would keep all of that alive.
      const page = structuredClone(await Promise.race([window.script.renderPage(this.#job), timedOut]));
      return { ...page, notes: [...page.notes, ...window.logged] };
    } catch (error) {
      throw asOwnError(error);
    } finally {
      clearTimeout(timer);
      await window.close();
    }
  }
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64');
}

/** An error of the window's is no `instanceof Error` here. */
function asOwnError(error: unknown): Error {
  return error instanceof Error
    ? error
    : Object.assign(new Error((error as Error).message), { stack: (error as Error).stack });
}
