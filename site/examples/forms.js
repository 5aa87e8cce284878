// Writes an example out as the files that a user would have: once with the script tag, and once with a bundler.
import { isWholePage } from './parse.js';

const IMPORT = /^import .*'nav-elements.*';\n/gm;
const SCRIPT_TAG_NOTE = /^\/\/ With the script tag: (.*\n)/gm;
const LIBRARY_TAG = /<script src="\/?nav-elements.*?><\/script>/;
const MODULE_TAG = '<script type="module" src="/main.js"></script>';
const HEAD = '<!doctype html>\n<meta charset="utf-8">\n';
const PHONE_HEAD = `<meta name="viewport" content="width=device-width">
<style>body { margin: 0 } nav-root { height: 100dvh }</style>\n`;

export const withScriptTag = (script) => script.replace(IMPORT, '').replace(SCRIPT_TAG_NOTE, '$1');
const withBundler = (script) => script.replace(SCRIPT_TAG_NOTE, '');
const indent = (code) => code.replace(/^(?=.)/gm, '  ');

/** Gives the two forms, or none for code that is the same in both, or that belongs to a framework. */
export function formsOf({ files, isPhone }) {
  const own = (language) => files.find((file) => !file.name && file.language === language)?.code ?? '';
  const [markup, script] = [own('html'), own('js')];
  if (markup.includes('<nav-root')) {
    const others = files.filter(({ name }) => name);
    const [page, index, main] = pagesOf(markup, script, isPhone);
    return both(
      [{ name: 'index.html', language: 'html', code: page }, ...others],
      [
        { name: 'index.html', language: 'html', code: index },
        { name: 'main.js', language: 'js', code: main },
        ...others,
      ],
    );
  }
  if (script === withBundler(script)) return [];
  const changed = (change) => files.map((file) => ({ ...file, code: change(file.code) }));
  return both(changed(withScriptTag), changed(withBundler));
}

const both = (script, bundler) => [
  { label: 'Script tag', files: script },
  { label: 'Bundler', files: bundler },
];

function pagesOf(markup, script, isPhone) {
  const hasStack = /<nav-(stack|tabs|bar)|showAlert|\.full\./.test(markup + script);
  const hasInspector = markup.includes('<nav-devtools');
  const scripts = [hasStack ? 'full.min' : 'min', ...(hasInspector ? ['devtools.min'] : [])];
  const entries = [hasStack ? '/stack' : '', ...(hasInspector ? ['/devtools'] : [])];
  const imports = entries
    .filter((entry) => !script.includes(`'nav-elements${entry}'`))
    .map((entry) => `import 'nav-elements${entry}';\n`);
  const main = imports.join('') + (/^(import|$)/.test(script) ? '' : '\n') + withBundler(script);
  if (isWholePage(markup)) return [markup, markup.replace(LIBRARY_TAG, MODULE_TAG), main];

  const head = HEAD + (isPhone ? PHONE_HEAD : '');
  const tags = scripts.map((name) => `<script src="nav-elements.${name}.js"></script>\n`).join('');
  const inline = script && `\n<script>\n${indent(withScriptTag(script))}</script>\n`;
  return [`${head}${tags}\n${markup}${inline}`, `${head}${MODULE_TAG}\n\n${markup}`, main];
}
