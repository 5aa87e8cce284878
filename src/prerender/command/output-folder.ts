import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { isInside, realPath } from './paths.js';

/** Lists what the last run wrote, with hashes, so that the next deletes nothing else. */
const RECORD = '.nav-elements.json';
const STAGING = '.nav-elements-staging';

export function isEmptyOrOutput(folder: string): boolean {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.includes(RECORD) || names.every((name) => name.startsWith('.'));
}

/** Collects new files out of sight, and puts them in place only when all are there. */
export class OutputFolder {
  readonly #root: string;
  readonly #staging: string;
  /** The outermost folder that this run had to make. */
  readonly #created: string | undefined;
  /** The hash of each new file, by its name. */
  readonly #staged = new Map<string, string>();

  /** `root` is a real path. */
  constructor(root: string) {
    this.#root = root;
    this.#staging = join(root, STAGING);
    this.#created = fs.mkdirSync(root, { recursive: true });
    // A run that was killed has left it.
    fs.rmSync(this.#staging, { recursive: true, force: true });
    fs.mkdirSync(this.#staging);
  }

  write(name: string, body: string): void {
    this.#stage(name, (path) => fs.writeFileSync(path, body));
  }

  copy(name: string, source: string): void {
    this.#stage(name, (path) => fs.copyFileSync(source, path));
  }

  /** It is synchronous, so that no signal's handler can stop it halfway. Each file changes in one step. */
  publish(): void {
    const previous = this.#readRecord();
    const isUnchanged = ([name, hash]: [string, unknown]): boolean =>
      this.#isOwnPlace(name) && !!this.#statOf(name)?.isFile() && hashOf(join(this.#root, name)) === hash;
    const stale = previous.filter(([name]) => !this.#staged.has(name)).filter(isUnchanged);
    const staleNames = new Set(stale.map(([name]) => name));
    const blocking = [...this.#staged.keys()].flatMap((name) => this.#filesInTheWayOf(name, staleNames));

    this.#writeRecord([...stale, ...this.#staged]);
    // On a disk that ignores case, a stale name may be a new file's too.
    const newNames = new Set(Array.from(this.#staged.keys(), (name) => name.toLowerCase()));
    for (const name of staleNames) if (newNames.has(name.toLowerCase())) blocking.push(name);
    for (const name of blocking) if (staleNames.delete(name)) this.#remove(name);
    [...this.#staged.keys()].forEach((name, index) => {
      fs.mkdirSync(dirname(join(this.#root, name)), { recursive: true });
      fs.renameSync(join(this.#staging, `${index}`), join(this.#root, name));
    });
    for (const name of staleNames) this.#remove(name);
    this.#writeRecord([...this.#staged]);
    fs.rmdirSync(this.#staging);
  }

  /** Removes what has not been published. */
  discard(): void {
    fs.rmSync(this.#staging, { recursive: true, force: true });
    if (this.#created) removeEmptyFolders(this.#root, dirname(this.#created));
  }

  #stage(name: string, write: (path: string) => void): void {
    const path = join(this.#staging, `${this.#staged.size}`);
    write(path);
    this.#staged.set(name, hashOf(path));
  }

  /** Gives the stale files that have to go first. Throws if anything else is in the way, before anything has changed. */
  #filesInTheWayOf(name: string, stale: Set<string>): string[] {
    const refuse = (obstacle: string): never => {
      throw new Error(
        `"${name}" can't be written, because ${obstacle} in the output folder. Move that away.`,
      );
    };
    if (!this.#isOwnPlace(name)) refuse('its folder is a symbolic link');
    for (let folder = dirname(name); folder !== '.'; folder = dirname(folder))
      if (this.#statOf(folder)?.isDirectory() === false)
        return stale.has(folder) ? [folder] : refuse(`"${folder}" is a file`);
    if (!this.#statOf(name)?.isDirectory()) return [];
    const inside = fs
      .readdirSync(join(this.#root, name), { recursive: true, encoding: 'utf8' })
      .map((entry) => `${name}/${entry.replaceAll('\\', '/')}`)
      .filter((entry) => !this.#statOf(entry)!.isDirectory());
    return inside.length && inside.every((entry) => stale.has(entry))
      ? inside
      : refuse('a folder has that name');
  }

  /** False if the way to `name` leads out of the folder. */
  #isOwnPlace(name: string): boolean {
    return isInside(this.#root, realPath(dirname(join(this.#root, name))));
  }

  #statOf(name: string): fs.Stats | undefined {
    try {
      return fs.lstatSync(join(this.#root, name));
    } catch {
      return undefined;
    }
  }

  #remove(name: string): void {
    const path = join(this.#root, name);
    fs.unlinkSync(path);
    removeEmptyFolders(dirname(path), this.#root);
  }

  #readRecord(): [string, unknown][] {
    try {
      return Object.entries(JSON.parse(fs.readFileSync(join(this.#root, RECORD), 'utf8')) as object);
    } catch {
      return [];
    }
  }

  #writeRecord(files: [string, unknown][]): void {
    const path = join(this.#staging, RECORD);
    fs.writeFileSync(path, JSON.stringify(Object.fromEntries(files), null, 1));
    fs.renameSync(path, join(this.#root, RECORD));
  }
}

/** In pieces, since a site may hold a video. */
function hashOf(path: string): string {
  const [hash, piece, file] = [createHash('sha256'), Buffer.allocUnsafe(65_536), fs.openSync(path, 'r')];
  for (let length; (length = fs.readSync(file, piece));) hash.update(piece.subarray(0, length));
  fs.closeSync(file);
  return hash.digest('base64url').slice(0, 16);
}

/** From `folder` upwards, stopping below `outer`. */
function removeEmptyFolders(folder: string, outer: string): void {
  for (; folder !== outer && !fs.readdirSync(folder).length; folder = dirname(folder)) fs.rmdirSync(folder);
}
