// Writes the elements' part of docs/reference.md from custom-elements.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { wordsOf } from './typescript-program.js';

const FILE = 'docs/reference.md';
const ORDER = 'root route switch link redirect form stack tabs tab bar devtools'
  .split(' ')
  .map((name) => `nav-${name}`);
const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);

const oneLine = (text = '') => text.replace(/\s+/g, ' ').trim();
const code = (text) => (text ? `\`${oneLine(text).replaceAll('|', '\\|')}\`` : '');
const table = (head, rows) =>
  rows.length
    ? [head, head.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
    : [];

const unionOf = (typeName) =>
  wordsOf(typeName)
    .map((word) => `'${word}'`)
    .join(' | ');

/** Names of types that aren't exported, and what they stand for. */
const PLAIN_TYPES = {
  HistoryMode: unionOf('HistoryMode'),
  LinkAction: unionOf('LinkAction'),
  'Callback<RouteInfo, string>': '(route) => string',
  'Callback<RouteInfo>': '(route) => unknown',
  Presentation: unionOf('Presentation'),
  'Callback<HookContext>': 'Loader',
  DeepLink: '(screen) => string[]',
};
const typeOf = ({ type }) =>
  Object.entries(PLAIN_TYPES).reduce(
    (text, pair) => text.replace(...pair),
    oneLine(type.text).replace(' | undefined', ''),
  );

function fieldRow(field) {
  const [, meaning, given] = /^(.*?)(?: Default: (.*)\.)?$/.exec(oneLine(field.description));
  if (!meaning) throw new Error(`${field.name} has no description.`);
  const fallback = field.readonly ? 'Read-only' : typeOf(field) === 'boolean' ? '`false`' : 'None';
  return [code(field.attribute), code(field.name), code(typeOf(field)), given ?? fallback, meaning];
}

function methodRow({ name, parameters = [], return: result, description }) {
  const signature = `${name}(${parameters.map((one) => one.name + (one.optional ? '?' : '')).join(', ')})`;
  return [code(signature), code(result.type.text), oneLine(description)];
}

function section(element) {
  // A tab is a route, and the route's own table serves for it.
  const base = element.tagName === 'nav-tab' ? elements.find(({ tagName }) => tagName === 'nav-route') : {};
  const own = (kind) =>
    (element[kind] ?? []).filter(
      (item) =>
        !base[kind]?.some(({ name, description }) => name === item.name && description === item.description),
    );
  const members = (kind) => own('members').filter((member) => member.kind === kind);
  const styling = Object.entries({
    slots: 'Slot',
    cssParts: 'Part',
    cssStates: 'State',
    cssProperties: 'Custom property',
  }).flatMap(([kind, label]) =>
    own(kind).map((item) => [
      label,
      code(item.name) || '(default)',
      oneLine(item.description) + (item.default ? ` Default: ${code(item.default)}.` : ''),
    ]),
  );
  return [
    `### \`<${element.tagName}>\``,
    oneLine(element.description) + (base.tagName ? ' It also has all that a `<nav-route>` has.' : ''),
    table(['Attribute', 'Property', 'Type', 'Default', 'Meaning'], members('field').map(fieldRow)),
    table(['Method', 'Gives', 'Meaning'], members('method').map(methodRow)),
    table(
      ['Event', 'Type', 'Meaning'],
      own('events').map((event) => [code(event.name), code(event.type.text), oneLine(event.description)]),
    ),
    table(['Kind', 'Name', 'Meaning'], styling),
  ].flat();
}

const sections = elements
  .toSorted((a, b) => ORDER.indexOf(a.tagName) - ORDER.indexOf(b.tagName))
  .flatMap(section);
const before = readFileSync(FILE, 'utf8');
const draft = before.replace(/(<!-- Written by.*?-->).*(<!-- End -->)/s, (_, start, end) =>
  [start, ...sections, end].join('\n\n'),
);
writeFileSync(FILE, await format(draft, { ...(await resolveConfig(FILE)), filepath: FILE }));
