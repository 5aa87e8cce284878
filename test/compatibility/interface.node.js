import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { it } from 'node:test';
import ts from 'typescript';
import { unannouncedRemovals } from './removed-names.js';

const SNAPSHOT = 'test/compatibility/interface.txt';
const readSnapshot = () => readFileSync(SNAPSHOT, 'utf8').trim().split('\n');
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function* exportedLines() {
  const entries = Object.entries(readJson('package.json').exports);
  const program = ts.createProgram(
    entries.flatMap(([, { types }]) => types ?? []),
    { strict: true, module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const print = (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/\s+/g, ' ')
      .replace(/^export (declare )?/, '');

  for (const [entry, { types }] of entries) {
    yield `entry ${entry}`;
    const module = types && checker.getSymbolAtLocation(program.getSourceFile(types));
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      yield `entry ${entry} exports ${exported.name}`;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      for (const node of symbol.declarations) {
        if (!node.members) yield print(node);
        for (const member of [...(node.heritageClauses ?? []), ...(node.members ?? [])]) {
          if (member.name?.text !== '#private') yield `${exported.name} › ${print(member).trim()}`;
        }
      }
    }
  }
}

function* elementLines() {
  for (const element of readJson('custom-elements.json').modules.flatMap(
    ({ declarations }) => declarations,
  )) {
    for (const kind of ['attributes', 'events', 'slots', 'cssParts', 'cssStates', 'cssProperties']) {
      for (const { name } of element[kind] ?? []) yield `<${element.tagName}> ${kind} "${name}"`;
    }
  }
}

it('the public interface is as its snapshot says', () => {
  const lines = [...new Set([...exportedLines(), ...elementLines()])].sort();
  if (process.env.UPDATE) {
    const unannounced = unannouncedRemovals(readSnapshot(), lines, readFileSync('CHANGELOG.md', 'utf8'));
    assert.deepEqual(unannounced, [], `CHANGELOG.md has no upgrade step for: ${unannounced.join(', ')}`);
    writeFileSync(SNAPSHOT, `${lines.join('\n')}\n`);
  }
  const promised = readSnapshot();
  const changes = {
    broken: promised.filter((line) => !lines.includes(line)),
    added: lines.filter((line) => !promised.includes(line)),
  };
  assert.deepEqual(changes, { broken: [], added: [] });
});

it('an update of the snapshot refuses each kind of removal that the newest version does not mention', () => {
  const promised = readSnapshot();
  const removing = (pattern, newest) =>
    unannouncedRemovals(
      promised,
      promised.filter((line) => !pattern.test(line)),
      `# Changelog\n## 2.0.0\n${newest}\n## 1.0.0\n\`matchPath\` \`popTo\` \`keep-alive\` \`testing\``,
    );
  for (const [pattern, removed, mention] of [
    [/^entry \.\/core exports matchPath$/, 'entry ./core matchPath', '`matchPath()`'],
    [/^Navigator › popTo</, 'Navigator popTo', '`navigator.popTo()`'],
    [/^<nav-route> attributes "keep-alive"/, '<nav-route> attributes keep-alive', '`<nav-route keep-alive>`'],
    [/^entry \.\/testing$/, 'entry testing', '`nav-elements/testing`'],
  ]) {
    assert.deepEqual(
      [removing(pattern, 'popTo and `popToRoot()`'), removing(pattern, mention)],
      [[removed], []],
    );
  }
});
