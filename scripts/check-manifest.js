import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const GENERATED = ['custom-elements.json', 'docs/reference.md'];
const read = (file) => readFileSync(file, 'utf8');
const committed = GENERATED.map(read);
execSync('npm run --silent manifest', { stdio: 'inherit' });

for (const file of GENERATED.filter((name, index) => read(name) !== committed[index])) {
  console.error(`${file} was out of date, and has been written again. Commit it.`);
  process.exitCode = 1;
}
