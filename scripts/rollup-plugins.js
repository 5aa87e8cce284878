import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { minify } from '@swc/core';
import { transform, transformSync } from 'esbuild';
import MagicString from 'magic-string';
import { isAdapter, shortNames } from './short-names.js';

/** Packages whose code is inside the classic scripts or the file beside them. */
const BUNDLED = ['lit-html', '@lit/context', 'urlpattern-polyfill', 'lit-element', '@lit/reactive-element'];

function* nodesIn(node) {
  yield node;
  for (const child of Object.values(node).flat()) if (child?.type) yield* nodesIn(child);
}

/** Calls `edit` with each node of the syntax tree and the text to change. Gives what a plugin's hook returns. */
function editNodes(code, tree, edit) {
  const text = new MagicString(code);
  for (const node of nodesIn(tree)) edit(node, text);
  return { code: text.toString(), map: text.generateMap({ hires: true }) };
}

/** esbuild gets a whole style sheet, with a name in the place of each `${…}`. It leaves the rules as they are. */
function minifyCss(parts) {
  const options = { loader: 'css', minifyWhitespace: true, charset: 'utf8' };
  const minified = transformSync(parts.join('__hole__'), options).code.trim().split('__hole__');
  if (minified.length !== parts.length)
    throw new Error(`esbuild has lost a value in css\`${parts.join('…')}\``);
  return minified;
}

function minifyHtml(parts) {
  const minified = parts.map((text) =>
    text.replace(/(>)\s*\n\s*|\s*\n\s*(?=[<>])/g, '$1').replace(/\s+/g, ' '),
  );
  return minified.with(-1, minified.at(-1).trimEnd());
}

/** Takes comments and needless space out of css`…` and html`…` literals, which minifiers leave alone. */
export function minifyLiterals() {
  return {
    name: 'minify-literals',
    transform(code) {
      return editNodes(code, this.parse(code), ({ tag, quasi }, edited) => {
        const shrink = { css: minifyCss, html: minifyHtml }[tag?.name];
        shrink?.(quasi.quasis.map(({ value }) => value.raw)).forEach((text, index) => {
          const { value, start } = quasi.quasis[index];
          if (value.raw) edited.update(start, start + value.raw.length, text);
        });
      });
    },
  };
}

/** A public field without a value is only there for its type, and costs bytes and time for each instance. */
export function dropBareFields() {
  return {
    name: 'drop-bare-fields',
    transform(code) {
      return editNodes(code, this.parse(code), ({ type, key, value, start, end }, edited) => {
        if (type === 'PropertyDefinition' && !value && key.type === 'Identifier') edited.remove(start, end);
      });
    },
  };
}

export function shortenInternalNames() {
  let names;
  return {
    name: 'shorten-internal-names',
    buildStart: () => void (names = shortNames()),
    transform(code, id) {
      if (isAdapter(id)) return null;
      return editNodes(code, this.parse(code), ({ computed, shorthand, key, property }, edited) => {
        const name = computed ? undefined : (key ?? property);
        const short = name?.type === 'Identifier' && names.get(name.name);
        if (short) edited.update(name.start, name.end, shorthand ? `${short}: ${name.name}` : short);
      });
    },
  };
}

/** esbuild gives each class the same few private names, and swc then does best at the rest. */
export function minifyScript(preamble) {
  return [
    {
      name: 'esbuild',
      renderChunk: (code) => transform(code, { minify: true, target: 'es2022', sourcemap: true }),
    },
    {
      name: 'swc',
      renderChunk: (code) =>
        minify(code, {
          ecma: 2022,
          compress: { passes: 3, sequences: false },
          format: { comments: false, asciiOnly: true, preamble },
          sourceMap: true,
        }),
    },
  ];
}

/** Writes the entries of the `node` export condition: each loads the URLPattern polyfill, then the real entry. */
export function nodeEntries(entries) {
  return {
    name: 'node-entries',
    generateBundle() {
      for (const entry of entries) {
        const source = `import '../path/polyfill-node.js';\nexport * from '../${entry}.js';\n`;
        this.emitFile({ type: 'asset', fileName: `node/${entry.split('/').pop()}.js`, source });
      }
    },
  };
}

/** A Trusted Types policy can be made only once, and the inspector's script has a second copy of lit-html. */
export function sharedLitPolicy() {
  return {
    name: 'shared-lit-policy',
    transform(code, id) {
      if (!id.endsWith('/lit-html/lit-html.js')) return null;
      const call = /\w+\.createPolicy\("lit-html",\{.*?\}\)/.exec(code);
      if (!call) this.error('lit-html makes its policy in another way now.');
      const text = new MagicString(code);
      text.update(
        call.index,
        call.index + call[0].length,
        `(globalThis[Symbol.for('nav-elements.lit-policy')] ??= ${call[0]})`,
      );
      return { code: text.toString(), map: text.generateMap({ hires: true }) };
    },
  };
}

/** Adds the style sheet and the licences of what the classic scripts contain. */
export function staticFiles() {
  return {
    name: 'static-files',
    generateBundle() {
      const notices = BUNDLED.map(
        (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`,
      );
      this.emitFile({
        type: 'asset',
        fileName: 'THIRD-PARTY-NOTICES.txt',
        source: notices.join('\n\n---\n\n'),
      });
      this.emitFile({ type: 'asset', fileName: 'cloak.css', source: readFileSync('src/cloak.css') });
    },
  };
}

/** The app's own Svelte compiles these, as it does those of any library. */
export function svelteComponents() {
  const folder = 'frameworks/svelte';
  return {
    name: 'svelte-components',
    generateBundle() {
      for (const file of readdirSync(`src/${folder}`).filter((name) => name.endsWith('.svelte')))
        this.emitFile({
          type: 'asset',
          fileName: `${folder}/${file}`,
          source: readFileSync(`src/${folder}/${file}`),
        });
    },
  };
}

/** Reads the built modules with their source maps. In a classic script, `import()` resolves against the script. */
export function builtModules() {
  return {
    name: 'built-modules',
    load(id) {
      if (id.endsWith('polyfill-import.js')) {
        return `export const importPolyfill = (file = './urlpattern-polyfill.js') => import(file);`;
      }
      if (id.includes('node_modules') || !existsSync(`${id}.map`)) return null;
      return { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') };
    },
  };
}
