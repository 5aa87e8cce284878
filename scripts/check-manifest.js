import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const read = () => readFileSync('custom-elements.json', 'utf8');
const committed = read();
execSync('npm run --silent manifest', { stdio: 'inherit' });

if (read() !== committed) {
  console.error('custom-elements.json was out of date, and has been written again. Commit it.');
  process.exitCode = 1;
}
