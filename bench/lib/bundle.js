import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The adapters that go with a script file. The others are bundled, as by an app's own build. */
const SCRIPT_FILES = { 'nav-elements-lean-script': 'nav-elements.lean.min.js' };

export async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'error',
    alias: {
      'node:assert': join(root, 'lib/assert-shim.cjs'),
      'nav-elements': join(root, '../dist/index.js'),
      'nav-elements/lean': join(root, '../dist/lean.js'),
      'nav-elements/core': join(root, '../dist/core.js'),
      'nav-elements/stack': join(root, '../dist/stack.js'),
    },
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  });
  return outputFiles[0].text;
}

/** One of this library's script files, as it is shipped, followed by the code that uses it. */
export async function afterScript(file, contents, options) {
  const code = await bundle(contents, { ...options, alias: {}, external: ['nav-elements'] });
  return `${readFileSync(join(root, '../dist', file))}\n;const require = () => NavElements;${code}`;
}

/** Returns a function that gives the adapters that export `marker`, each with its export `entry` bundled as `source`. */
export async function discover(only) {
  const names = only ?? readdirSync(join(root, 'adapters')).map((file) => file.replace(/\.js$/, ''));
  const adapters = await Promise.all(
    names.map(async (name) => {
      const file = `./adapters/${name}.js`;
      const { metafile } = await build({
        entryPoints: [join(root, file)],
        format: 'esm',
        write: false,
        metafile: true,
      });
      return { name, file, exports: Object.values(metafile.outputs)[0].exports };
    }),
  );
  return (marker, entry = marker, options = { globalName: 'adapter' }) =>
    Promise.all(
      adapters
        .filter(({ exports }) => exports.includes(marker))
        .map(async ({ name, file }) => {
          const contents = `export { ${entry} } from '${file}'`;
          const script = SCRIPT_FILES[name];
          return {
            name,
            source: await (script ? afterScript(script, contents, options) : bundle(contents, options)),
          };
        }),
    );
}
