// Makes tag typings and editor data from custom-elements.json.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, sep } from 'node:path';
import { wordsOf } from './typescript-program.js';

const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const elements = modules.flatMap(({ declarations }) => declarations);

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const pascalCase = (name) => camelCase(`-${name}`);
const lines = (items) => items.flat().join('\n');
const documented = ({ description }, line) => `/** ${description ?? ''} */\n${line}`;
const IMPORT = `import type * as nav from './elements.js';`;
const CHECKED_IMPORT = `${IMPORT}\nimport type { Checked, TagTarget } from '../path/registered-paths.js';`;
/** A `to` on these is checked against the registered paths. */
const LINKS = ['nav-link', 'nav-redirect', 'nav-form'];
/** In a redirect, a last `*` stands for what that matched, which may be anything. */
const WITH_REST = '`${string}*`';

/** `live` may be given its pause, though it reads back as a boolean. */
const PAUSE = 'number | `${number}`';

/** Each class comes from its own file, so that an entry's typings don't reach the rest of another entry. */
const ELEMENTS = lines([
  readdirSync('src', { recursive: true })
    .filter((file) => elements.some(({ tagName }) => basename(file) === `${tagName}.ts`))
    .map(
      (file) =>
        `export type { ${pascalCase(basename(file, '.ts'))}Element } from '../${file.replaceAll(sep, '/').replace(/ts$/, 'js')}';`,
    ),
  `export * from '../routing/events.js';`,
]);

/**
 * What markup may set on an element: its properties, under each name that `namesOf` gives, and its listeners as
 * `listenerName` spells them. `target` is the type of a link's `to`.
 */
function propsOf(
  element,
  { listenerName, target = 'TagTarget', namesOf = (field) => [field.name, field.attribute] },
) {
  const fields = (element.members ?? []).filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const typeOf = ({ name }) =>
    name === 'to' && LINKS.includes(element.tagName)
      ? `${target}${element.tagName === 'nav-redirect' ? ` | ${WITH_REST}` : ''} | undefined`
      : `nav.${element.name}['${name}']${name === 'live' ? ` | ${PAUSE}` : ''}`;
  const props = fields.flatMap((field) =>
    [...new Set(namesOf(field).filter(Boolean))].map((name) =>
      documented(field, `'${name}'?: ${typeOf(field)};`),
    ),
  );
  const listeners = (element.events ?? []).map((event) =>
    documented(event, `'${listenerName(event.name)}'?: (event: nav.${event.type.text}) => void;`),
  );
  return `{\n${lines([props, listeners])}\n}`;
}

const listenerName = (event) => `on${event}`;
/** Solid sets an attribute, unless the name says `prop:`. */
const solidNames = ({ name, attribute }) => [attribute, `prop:${name}`];
/** Solid 2 listens only if a capital follows `on`. */
const solidListenerName = (event) => `on${event[0].toUpperCase()}${event.slice(1)}`;

function vueTag(element) {
  const isLink = LINKS.includes(element.tagName);
  const own = propsOf(element, { listenerName: (event) => `on${pascalCase(event)}`, target: 'Checked<To>' });
  const signature = isLink
    ? `<To extends string = string>(props?: { to?: Checked<To> | ${WITH_REST} })`
    : '()';
  return `new ${signature} => nav.${element.name} & { $props: HTMLAttributes & PublicProps & ${own} }`;
}

/** Solid 1 has its JSX in `solid-js`, and Solid 2 in `@solidjs/web`. The comments hide the errors of the other one. */
const solidModule = (name, listener) => `declare module '${name}' {
namespace JSX {
interface IntrinsicElements {
${tags((element) => `\n// @ts-ignore\nHTMLAttributes<nav.${element.name}> & ${propsOf(element, { listenerName: listener, namesOf: solidNames })}`)}
}
}
}`;

const tags = (typeOf) =>
  lines(elements.map((element) => documented(element, `'${element.tagName}': ${typeOf(element)};`)));

const TYPINGS = {
  tags: `${IMPORT}
declare global {
interface HTMLElementTagNameMap {
${tags(({ name }) => `nav.${name}`)}
}
}`,
  react: `${CHECKED_IMPORT}
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tags((element) => `DetailedHTMLProps<HTMLAttributes<nav.${element.name}>, nav.${element.name}> & ${propsOf(element, { listenerName })}`)}
}
}
}`,
  vue: `${CHECKED_IMPORT}
import type { HTMLAttributes, PublicProps } from 'vue';
declare module 'vue' {
interface GlobalComponents {
${tags(vueTag)}
}
}`,
  svelte: `${CHECKED_IMPORT}
import type { HTMLAttributes } from 'svelte/elements';
declare module 'svelte/elements' {
interface SvelteHTMLElements {
${tags((element) => `HTMLAttributes<nav.${element.name}> & ${propsOf(element, { listenerName })}`)}
}
}`,
  preact: `${CHECKED_IMPORT}
import type { HTMLAttributes } from 'preact';
declare module 'preact' {
namespace JSX {
interface IntrinsicElements {
${tags((element) => `HTMLAttributes<nav.${element.name}> & ${propsOf(element, { listenerName })}`)}
}
}
}`,
  solid: `${CHECKED_IMPORT}
import 'solid-js';
// @ts-ignore
import '@solidjs/web';
${solidModule('solid-js', (event) => `on:${event}`)}
${solidModule('@solidjs/web', solidListenerName)}`,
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
  writeFileSync('dist/types/elements.d.ts', `${ELEMENTS}\n`);
  // Importing an entry brings the typings that go with it.
  appendFileSync('dist/lean.d.ts', `import './types/tags.js';\n`);
  for (const name of ['react', 'vue', 'svelte'])
    appendFileSync(`dist/frameworks/${name}.d.ts`, `import '../types/${name}.js';\n`);
  writeFileSync('dist/vscode.html-custom-data.json', JSON.stringify(editorData, null, 2));
}
