import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const scratch = () => mkdtempSync(join(tmpdir(), 'nav-elements-'));

/** Runs a command and gives its output. A failure throws with that output. */
export function run(cwd, [command, ...args], env) {
  try {
    return execFileSync(command, args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, ...env },
    });
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

/** Packs what has been built into `folder`, and gives the tarball's path. */
export function pack(folder) {
  const name = run('.', ['npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder]);
  return join(folder, name.trim().split('\n').at(-1));
}
