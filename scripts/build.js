import { chmodSync, rmSync } from 'node:fs';
import { rollup } from 'rollup';
import builds from '../rollup.config.js';
import { dropInternalDeclarations } from './declarations.js';
import { prerenderBuilds, writePrerenderTypings } from './prerender-build.js';
import { sourceProgram } from './typescript-program.js';
import { writeTypings } from './typings.js';

async function build({ output, ...options }) {
  const bundle = await rollup({
    ...options,
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  await bundle.write(output);
  await bundle.close();
}

rmSync('dist', { recursive: true, force: true });
const [modules, ...fromModules] = builds;
// The typings come first, since they tell which names are public.
sourceProgram().emit();
writeTypings();
dropInternalDeclarations(modules.input);
await build(modules);
await Promise.all([...fromModules, ...prerenderBuilds].map(build));
// Last, so that its public names don't keep the browser's code from being shortened.
writePrerenderTypings();
chmodSync('dist/prerender/command.js', 0o755);
