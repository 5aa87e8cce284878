// Writes the elements' pages in docs/elements/, and their index in docs/reference.md, from custom-elements.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { COMMON, GUIDES } from './reference-guides.js';
import { wordsOf } from './typescript-program.js';

const manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
const order = Object.keys(COMMON);
const elements = manifest.modules
  .flatMap(({ declarations }) => declarations)
  .toSorted((a, b) => order.indexOf(a.tagName) - order.indexOf(b.tagName));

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

/** A tab is a route, and the route's own page serves for what it inherits. */
function ownOf(element, kind) {
  const base = element.tagName === 'nav-tab' ? elements.find(({ tagName }) => tagName === 'nav-route') : {};
  return (element[kind] ?? []).filter(
    (item) =>
      !base[kind]?.some(({ name, description }) => name === item.name && description === item.description),
  );
}

const nameOf = (field) => field.attribute ?? field.name;

function fieldEntry(field, { tagName }) {
  const [, meaning, fallback] = /^(.*?)(?: Default: (.*)\.)?$/.exec(oneLine(field.description));
  if (!meaning) throw new Error(`${field.name} has no description.`);
  const guide = GUIDES[`${tagName} ${nameOf(field)}`] ?? GUIDES[nameOf(field)];
  const facts = [
    `${field.readonly ? 'Read-only property' : 'Property'} \`${field.name}: ${typeOf(field)}\`.`,
    fallback && `Default: ${fallback}.`,
    guide && `[Example](../${guide}).`,
  ];
  return [`### \`${nameOf(field)}\``, meaning, facts.filter(Boolean).join(' ')];
}

function methodEntry({ name, parameters = [], return: result, description }) {
  const signature = `${name}(${parameters.map((one) => one.name + (one.optional ? '?' : '')).join(', ')})`;
  return [`### \`${signature}\``, `${oneLine(description)} It returns ${code(result.type.text)}.`];
}

function pageOf(element) {
  const members = (kind) => ownOf(element, 'members').filter((member) => member.kind === kind);
  const fields = members('field');
  const common = COMMON[element.tagName].map((name) => fields.find(({ attribute }) => attribute === name));
  const others = fields.filter((field) => !common.includes(field));
  const entries = (list) => list.flatMap((field) => fieldEntry(field, element));
  const named = (kind, label) =>
    table(
      [label, 'Meaning'],
      ownOf(element, kind).map((item) => [
        code(item.name) || '(default)',
        oneLine(item.description) + (item.default ? ` Default: ${code(item.default)}.` : ''),
      ]),
    );
  const events = ownOf(element, 'events').map(({ name, type, description }) => [
    code(name),
    `[${code(type.text)}](../reference.md#events)`,
    oneLine(description),
  ]);
  const sections = {
    'Common attributes': entries(common),
    'More attributes': entries(others.filter(({ attribute }) => attribute)),
    'Properties with no attribute': entries(others.filter(({ attribute }) => !attribute)),
    Methods: members('method').flatMap(methodEntry),
    Events: table(['Event', 'Type', 'Meaning'], events),
    Slots: named('slots', 'Slot'),
    Styling: [
      named('cssParts', 'Part'),
      named('cssStates', 'State'),
      named('cssProperties', 'Custom property'),
    ].flat(),
  };
  return Object.entries(sections).flatMap(([title, parts]) =>
    parts.length ? [`## ${title}`, parts].flat() : [],
  );
}

function indexRow(element) {
  const names = (...kinds) =>
    kinds.flatMap((kind) => ownOf(element, kind).map(({ name }) => code(name))).join(', ');
  const link = `[\`<${element.tagName}>\`](elements/${element.tagName}.md)`;
  return [link, names('attributes'), names('cssParts', 'cssProperties')];
}

async function writeBetweenMarks(file, parts) {
  const draft = readFileSync(file, 'utf8').replace(
    /(<!-- Written by.*?-->).*(<!-- End -->)/s,
    (_, start, end) => [start, ...parts, end].join('\n\n'),
  );
  writeFileSync(file, await format(draft, { ...(await resolveConfig(file)), filepath: file }));
}

for (const element of elements)
  await writeBetweenMarks(`docs/elements/${element.tagName}.md`, pageOf(element));
await writeBetweenMarks('docs/reference.md', [
  table(['Element', 'Attributes', 'Parts and custom properties'], elements.map(indexRow)),
]);
