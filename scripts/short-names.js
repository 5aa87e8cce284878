// Chooses short names for the members that only the library's own code uses. The modules and the scripts get
// the same ones, so that copies of both work together.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { sourceProgram } from './typescript-program.js';

/** Read by the browser, by Lit or from storage, though only the source declares them. */
const KEPT =
  `connectedCallback disconnectedCallback adoptedCallback attributeChangedCallback observedAttributes
  styles presentedBy version index first last stack tabs trail`.split(/\s+/);

/** In order of their frequency in the scripts, since common letters compress best. */
const LOWER = [...'etnrisoalchudpfmgvbwkzjq'];
const UPPER = [...'ESTACMNRPLIODFBHUWVGKJQXYZ'];
const pairsFrom = (initials) => LOWER.flatMap((second) => initials.map((first) => first + second));

/** The frameworks' adapters use only the public interface, so they keep their names and have no say in the others. */
export const isAdapter = (file) => /(^|(src|dist)[\\/])frameworks[\\/]/.test(file);

const isMember = (node) =>
  ts.isClassElement(node) || (ts.isTypeElement(node) && ts.isInterfaceDeclaration(node.parent));
/** The source describes a foreign object, such as a context request, by a cast or a type alias. */
const describesForeign = (node) =>
  ts.isTypeLiteralNode(node) &&
  ts.findAncestor(
    node,
    (outer) =>
      ts.isAsExpression(outer) || ts.isTypeAliasDeclaration(outer) || (!ts.isTypeNode(outer) && 'quit'),
  );
const isEmittedProperty = (node) =>
  (node.parent.propertyName ?? node.parent.name) === node &&
  ![ts.isTypeElement, ts.isVariableDeclaration, ts.isParameter].some((is) => is(node.parent));
const isInPublicClass = ({ parent }) => /Element$|^(RouteOrRedirect|Navigator)$/.test(parent.name?.text);
/** Every app ships the kernel, so its names count for more. */
const weightOf = (node) => (/src.(features|stack|devtools)/.test(node.getSourceFile().fileName) ? 1 : 10);
const isOwn = (node) => !/node_modules/.test(node.getSourceFile().fileName);

/** The property that `node` reads or writes, as each of the types involved declares it. */
function declarationsOf(node, checker) {
  const { parent, text } = node;
  const propertiesOf = (type) =>
    (type?.isUnion() ? type.types : [type]).map(
      (one) => one && checker.getApparentType(one).getProperty(text),
    );
  let symbols;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    symbols = [checker.getSymbolAtLocation(node)];
  else if (ts.isObjectBindingPattern(parent.parent) && (parent.propertyName ?? parent.name) === node)
    symbols = propertiesOf(checker.getTypeAtLocation(parent.parent));
  else if (ts.isObjectLiteralExpression(parent.parent) && parent.name === node) {
    const expected = checker.getContextualType(parent.parent);
    // The keys of a dictionary are data.
    if (expected?.getNonNullableType().getStringIndexType()) return undefined;
    symbols = propertiesOf(expected);
  } else if (ts.isClassElement(parent) && parent.name === node)
    symbols = checker.getTypeAtLocation(parent.parent).getBaseTypes()?.flatMap(propertiesOf);
  return (symbols ?? []).flatMap((symbol) => symbol?.declarations ?? []);
}

/**
 * A member of a class or interface is shortened unless its name is also in the published typings, in a string,
 * or on something of the platform's or a library's. So describe a foreign object with a type, not an interface.
 */
export function shortNames() {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const members = new Set();
  const kept = new Set(KEPT);
  const inherited = new Set();
  const uses = new Map();

  function visit(node) {
    if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    if (ts.isIdentifier(node)) {
      const { parent, text } = node;
      if (isEmittedProperty(node)) uses.set(text, (uses.get(text) ?? 0) + weightOf(node));
      if (isMember(parent) && parent.name === node) {
        members.add(text);
        if (isInPublicClass(parent)) inherited.add(text);
      }
      if (ts.isTypeElement(parent) && describesForeign(parent.parent)) kept.add(text);
      if (!declarationsOf(node, checker)?.every(isOwn)) kept.add(text);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of program.getRootFileNames()) if (!isAdapter(file)) visit(program.getSourceFile(file));

  const published = publishedMembers();
  const isFree = (name) => !kept.has(name) && !published.has(name);
  const names = [...members].filter(isFree);
  names.sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));

  const singles = [...LOWER, ...UPPER];
  const pairs = pairsFrom(LOWER).filter(isFree);
  const capitalised = pairsFrom(UPPER);
  // An app's subclass may well have a member such as `el` or `ui`, so what it inherits starts with a capital.
  const nextFor = (name) => singles.shift() ?? (inherited.has(name) ? capitalised : pairs).shift();
  return new Map(names.map((name) => [name, nextFor(name)]));
}

function publishedMembers() {
  const names = new Set();
  const visit = (node) => {
    if ((ts.isClassElement(node) || ts.isTypeElement(node)) && node.name) names.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  for (const file of readdirSync('dist', { recursive: true }).filter(
    (name) => name.endsWith('.d.ts') && !isAdapter(name),
  ))
    visit(ts.createSourceFile(file, readFileSync(`dist/${file}`, 'utf8'), ts.ScriptTarget.Latest));
  return names;
}
