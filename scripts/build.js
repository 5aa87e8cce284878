import { rmSync } from 'node:fs';
import { rollup } from 'rollup';
import builds from '../rollup.config.js';
import { dropInternalDeclarations } from './declarations.js';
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
await build(modules);
writeTypings();
dropInternalDeclarations(modules.input);
await Promise.all(fromModules.map(build));
