import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const ELEMENT_PAGES = readdirSync('docs/elements').map((name) => `docs/elements/${name}`);
const GENERATED = ['custom-elements.json', 'docs/reference.md', ...ELEMENT_PAGES];
const read = (file) => readFileSync(file, 'utf8');
const committed = GENERATED.map(read);
execSync('npm run --silent manifest', { stdio: 'inherit' });

for (const file of GENERATED.filter((name, index) => read(name) !== committed[index])) {
  console.error(`${file} was out of date, and has been written again. Commit it.`);
  process.exitCode = 1;
}
