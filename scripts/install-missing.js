// Runs `npm ci` in each folder given (default: the project) whose packages are missing or older than its lockfile.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const folders = process.argv.slice(2);

for (const folder of folders.length ? folders : ['.']) {
  if (
    modified(join(folder, 'node_modules/.package-lock.json')) < modified(join(folder, 'package-lock.json'))
  ) {
    execSync('npm ci --ignore-scripts --include=dev', { cwd: folder, stdio: 'inherit' });
  }
}
