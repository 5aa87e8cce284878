import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundle.js';
import { record } from './report.js';

export const TYPES = 'tsc with 1,000 paths and 1,000 links, ms';

const TSC = join(root, '../node_modules/typescript/bin/tsc');
const PATHS = Array.from({ length: 1000 }, (_, index) => {
  const ending = ['', '/:id', '/:id/edit/:tab?', '/files/*'][index % 4];
  return `/app/section${Math.floor(index / 40)}/page${index}${ending}`;
});

/** A link for each path. Every second one that has a parameter is a template literal. */
const TARGETS = PATHS.map((path, index) => {
  const filled = path.replace('/:tab?', '?tab=2').replace('*', 'a/b');
  return index % 8 < 4 ? `'${filled.replace(':id', '7')}'` : `\`${filled.replace(':id', '${id}')}\``;
});

const REGISTER = `declare module 'nav-elements' { interface Register { paths: '${PATHS.join("' | '")}' } }`;
/** With `Register` this has to fail, or else nothing was checked. */
const MISSPELT = `// @ts-expect-error\nnav.navigate('/app/section0/paeg0');`;

const LINKS = {
  calls: TARGETS.map((target) => `nav.navigate(${target});`),
  'JSX tags': TARGETS.map((target) => `<nav-link to={${target}} />;`),
};

export function typesSuite({ plan }) {
  const folder = join(root, 'results/types');
  const paths = { 'nav-elements': ['../../../dist/index.d.ts'], 'nav-elements/*': ['../../../dist/*.d.ts'] };
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    jsx: 'react-jsx',
    module: 'preserve',
    types: [],
    paths,
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['app.tsx'] }));
  for (let round = 0; round < plan.colds; round++) {
    for (const [column, links] of Object.entries(LINKS)) {
      for (const [name, extra] of [
        ['without Register', []],
        ['with Register', [REGISTER, MISSPELT]],
      ]) {
        const head = [
          `import { Navigator } from 'nav-elements';`,
          column === 'calls' ? '' : `import 'nav-elements/types/react';`,
          'declare const nav: Navigator, id: string;',
        ];
        writeFileSync(join(folder, 'app.tsx'), [...head, ...extra, ...links].join('\n'));
        const start = performance.now();
        execFileSync(process.execPath, [TSC, '--project', folder], { stdio: 'inherit' });
        record(TYPES, name, column, performance.now() - start);
      }
    }
  }
}
