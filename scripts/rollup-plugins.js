import { existsSync, readFileSync } from 'node:fs';
import { transform } from 'esbuild';
import MagicString from 'magic-string';

/** Packages whose code is inside the classic scripts or the file beside them. */
const BUNDLED = ['lit-html', '@lit/context', 'urlpattern-polyfill'];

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

/** Takes comments and needless space out of css`…` and html`…` literals, which terser leaves alone. */
export function minifyLiterals() {
  const squeeze = {
    css: (text) =>
      text
        .replace(/\/\*.*?\*\//gs, '')
        .replace(/\s+/g, ' ')
        .replace(/ ?([{};,]) ?|(:) /g, '$1$2')
        .replaceAll(';}', '}'),
    html: (text) => text.replace(/(^|>)\s*\n\s*|\s*\n\s*(?=[<>])/g, '$1').replace(/\s+/g, ' '),
  };
  return {
    name: 'minify-literals',
    transform(code) {
      return editNodes(code, this.parse(code), (node, edited) => {
        const minify = node.type === 'TaggedTemplateExpression' && squeeze[node.tag.name];
        for (const { value, start, tail } of minify ? node.quasi.quasis : []) {
          const text = minify(value.raw);
          if (value.raw) edited.update(start, start + value.raw.length, tail ? text.trimEnd() : text);
        }
      });
    },
  };
}

/** What terser leaves undone: `let` for every `const`, and the same few private names in each class. */
export function preMinify() {
  return {
    name: 'pre-minify',
    transform(code) {
      return editNodes(code, this.parse(code), ({ kind, start }, edited) => {
        if (kind === 'const') edited.update(start, start + kind.length, 'let');
      });
    },
    renderChunk: (code) => transform(code, { minify: true, target: 'es2022', sourcemap: true }),
  };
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
