import { decode } from '../path/segments.js';

const MAX_NAME_BYTES = 255;
/** macOS allows 1,024 for a whole path, and the output folder takes some of that. */
const MAX_PATH_BYTES = 768;
const NOT_ON_WINDOWS = /[<>:"|?*]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

function namesOf(path: string): string[] {
  return path === '/' ? ['index.html'] : `${path.slice(1)}.html`.split('/').map(decode);
}

/** `/posts/caf%C3%A9` is `posts/café.html`. Check `whyNoFile` first. */
export function fileOf(path: string): string {
  return namesOf(path).join('/');
}

/** Why no file can stand for `path`, if none can. */
export function whyNoFile(path: string): string | undefined {
  const names = namesOf(path);
  const isAny = (test: (name: string) => boolean): boolean => names.some(test);
  if (isAny((name) => /[/\\\p{Control}]/u.test(name)))
    return 'a part of it holds a slash or a control character';
  if (fileOf(path) === '404.html') return 'its name is that of the page for unknown addresses';
  if (isAny((name) => name.startsWith('.'))) return 'a part of it starts with a dot';
  if (
    isAny((name) => Buffer.byteLength(name) > MAX_NAME_BYTES) ||
    Buffer.byteLength(fileOf(path)) > MAX_PATH_BYTES
  )
    return 'it is too long';
  if (process.platform === 'win32' && isAny((name) => NOT_ON_WINDOWS.test(name)))
    return 'Windows allows no such name';
  return undefined;
}

/** Sees to it that no two things get one file, even on a disk that ignores case. */
export class FileClaims {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, string>();

  /** Gives whoever has the file already, or a file or folder in its way. Otherwise the file is `owner`'s. */
  claim(file: string, owner: string): string | undefined {
    // Upper case first, so that "ς" and "σ" are one.
    const names = file.normalize().toUpperCase().toLowerCase().split('/');
    const folders = names.slice(1).map((_, index) => names.slice(0, index + 1).join('/'));
    const key = names.join('/');
    const rival =
      [key, ...folders].map((name) => this.#files.get(name)).find(Boolean) ?? this.#folders.get(key);
    if (rival) return rival;
    this.#files.set(key, owner);
    for (const folder of folders) this.#folders.set(folder, owner);
    return undefined;
  }
}
