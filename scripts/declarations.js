import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Removes the declarations that no entry leads to. They describe internals, and name members that were stripped. */
export function dropInternalDeclarations(sources) {
  const entries = sources.map((source) => join('dist', source.replace(/^src\/(.*)\.ts$/, '$1.d.ts')));
  const reached = new Set([
    ...entries,
    ...readdirSync('dist/types')
      .filter((name) => name.endsWith('.d.ts'))
      .map((name) => join('dist/types', name)),
  ]);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(
      /['"](\.\.?\/[^'"]+)\.js['"](?=[;)]+[.\n])/g,
    )) {
      reached.add(join(dirname(file), `${path}.d.ts`));
    }
  }
  for (const name of readdirSync('dist', { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(join('dist', name))) rmSync(join('dist', name));
  }
}
