import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import { decode } from '../../path/segments.js';
import { decodePage } from '../jsdom.js';
import { isInside, realPath } from './paths.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.json': 'application/json',
  '.css': 'text/css',
};

/** The files of a site that may be published. Pages can fetch these and no others. */
export class SiteFolder {
  /** The real path of each, by its name in the site. */
  readonly files = new Map<string, string>();
  /** The symbolic links that were not followed. */
  readonly skipped: string[] = [];
  readonly #root: string;
  readonly #out: string;

  /** Both are real paths. */
  constructor(root: string, out: string) {
    this.#root = root;
    this.#out = out;
    this.#list(root, '', [root]);
  }

  async readPage(): Promise<string> {
    const text = await decodePage(Buffer.from(await this.answer('/index.html').arrayBuffer()));
    if (text.includes('\ufffd'))
      throw new Error('index.html has bytes that are not in its encoding. Save it as UTF-8.');
    return text;
  }

  /** The file that a static host would give for a path below the site's base. */
  find(path: string): string | undefined {
    const name = decode(path).replace(/^\/|\/$/g, '');
    return [name, `${name}.html`, `${name}/index.html`].find((candidate) => this.files.has(candidate));
  }

  answer(path: string | undefined): Response {
    const name = path && this.find(path);
    if (!name) return new Response(null, { status: 404 });
    const type = TYPES[extname(name)];
    return new Response(new Uint8Array(readFileSync(this.files.get(name)!)), {
      headers: type ? { 'content-type': type } : {},
    });
  }

  #list(folder: string, prefix: string, enclosing: string[]): void {
    for (const entry of readdirSync(folder).sort()) {
      const [name, path] = [prefix + entry, realPath(join(folder, entry))];
      if (entry.startsWith('.') || isInside(this.#out, path)) continue;
      const isHidden = relative(this.#root, path)
        .split(sep)
        .some((part) => part.startsWith('.'));
      if (!isInside(this.#root, path) || isHidden || !existsSync(path) || enclosing.includes(path))
        this.skipped.push(name);
      else if (statSync(path).isDirectory()) this.#list(path, `${name}/`, [...enclosing, path]);
      else if (statSync(path).isFile()) this.files.set(name, path);
    }
  }
}
