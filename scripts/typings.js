// Makes tag typings and editor data from custom-elements.json.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { wordsOf } from './typescript-program.js';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = modules.flatMap(({ declarations }) => declarations);

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const pascalCase = (name) => camelCase(`-${name}`);
const lines = (items) => items.flat().join('\n');
const documented = ({ description }, line) => `/** ${description ?? ''} */\n${line}`;
const IMPORT = `import type * as nav from './all.js';`;

/** What markup may set on an element: its properties, by either name, and its listeners as `listenerName` spells them. */
function propsOf(element, listenerName) {
  const fields = (element.members ?? []).filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const props = fields.flatMap((field) =>
    [...new Set([field.name, field.attribute ?? field.name])].map((name) =>
      documented(field, `'${name}'?: nav.${element.name}['${field.name}'];`),
    ),
  );
  const listeners = (element.events ?? []).map((event) =>
    documented(event, `'${listenerName(event.name)}'?: (event: nav.${event.type.text}) => void;`),
  );
  return `{\n${lines([props, listeners])}\n}`;
}

const tags = (typeOf) =>
  lines(elements.map((element) => documented(element, `'${element.tagName}': ${typeOf(element)};`)));

const TYPINGS = {
  tags: `${IMPORT}
declare global {
interface HTMLElementTagNameMap {
${tags(({ name }) => `nav.${name}`)}
}
}`,
  react: `${IMPORT}
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tags((element) => `DetailedHTMLProps<HTMLAttributes<nav.${element.name}>, nav.${element.name}> & ${propsOf(element, (name) => `on${name}`)}`)}
}
}
}`,
  vue: `${IMPORT}
import type { HTMLAttributes, PublicProps } from 'vue';
declare module 'vue' {
interface GlobalComponents {
${tags((element) => `new () => nav.${element.name} & { $props: HTMLAttributes & PublicProps & ${propsOf(element, (name) => `on${pascalCase(name)}`)} }`)}
}
}`,
  svelte: `${IMPORT}
import type { HTMLAttributes } from 'svelte/elements';
declare module 'svelte/elements' {
interface SvelteHTMLElements {
${tags((element) => `HTMLAttributes<nav.${element.name}> & ${propsOf(element, (name) => `on${name}`)}`)}
}
}`,
};

/** The words that each attribute takes, where an editor can offer them. */
const WORDS = {
  history: wordsOf('HistoryMode'),
  action: wordsOf('LinkAction'),
  presentation: wordsOf('Presentation').filter((word) => word !== 'push'),
  transition: ['slide', 'fade', 'scale', 'platform', 'view', 'none'],
  method: ['get', 'post', 'put', 'patch', 'delete'],
  bar: ['top', 'bottom', 'none'],
};

const editorData = {
  version: 1.1,
  tags: elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description,
    attributes: attributes.map(({ name, description, type }) => ({
      name,
      description,
      ...(type.text === 'boolean'
        ? { valueSet: 'v' }
        : { values: WORDS[name]?.map((word) => ({ name: word })) }),
    })),
  })),
};

export function writeTypings() {
  mkdirSync('dist/types', { recursive: true });
  for (const [name, text] of Object.entries(TYPINGS)) {
    writeFileSync(`dist/types/${name}.d.ts`, `${text}\n`);
    writeFileSync(`dist/types/${name}.js`, 'export {};\n');
  }
  writeFileSync('dist/types/all.d.ts', `export * from '../stack.js';\nexport * from '../devtools.js';\n`);
  // Importing an entry brings the typings that go with it.
  appendFileSync('dist/lean.d.ts', `import './types/tags.js';\n`);
  for (const name of ['react', 'vue'])
    appendFileSync(`dist/frameworks/${name}.d.ts`, `import '../types/${name}.js';\n`);
  writeFileSync('dist/vscode.html-custom-data.json', JSON.stringify(editorData, null, 2));
}
