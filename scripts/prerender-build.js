// Builds dist/prerender/. It has its own copy of the elements, with their long names, and shares no module with the rest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import ts from 'typescript';
import { dropBareFields, minifyLiterals } from './rollup-plugins.js';

/** `npm run lint` checks the types. */
const stripTypes = () => ({
  name: 'strip-types',
  resolveId: (id, importer) =>
    importer?.endsWith('.ts') && id.startsWith('.')
      ? resolve(dirname(importer), id.replace(/js$/, 'ts'))
      : null,
  async transform(source, id) {
    const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
    return id.endsWith('.ts') ? (await transform(source, { loader: 'ts', tsconfigRaw })).code : null;
  },
});

const external = (id) => /^(node:|jsdom$|urlpattern-polyfill)/.test(id);

export const prerenderBuilds = [
  {
    input: ['src/prerender/index.ts', 'src/prerender/command.ts'],
    external,
    output: { dir: 'dist/prerender', chunkFileNames: 'shared.js' },
    plugins: [stripTypes()],
  },
  {
    input: 'src/prerender/window/index.ts',
    external,
    output: {
      file: 'dist/prerender/window.js',
      format: 'iife',
      name: 'NavPrerender',
      // A closed window has none of these, and a hook may answer after its page has timed out.
      intro: 'const { document, history, location } = window;',
    },
    plugins: [
      stripTypes(),
      dropBareFields(),
      minifyLiterals(),
      nodeResolve({ browser: true, exportConditions: ['production'] }),
    ],
  },
];

export function writePrerenderTypings() {
  mkdirSync('dist/prerender', { recursive: true });
  for (const name of ['index', 'options']) {
    const source = readFileSync(`src/prerender/${name}.ts`, 'utf8');
    const { outputText, diagnostics } = ts.transpileDeclaration(source, { reportDiagnostics: true });
    if (diagnostics.length)
      throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
    writeFileSync(`dist/prerender/${name}.d.ts`, outputText);
  }
}
