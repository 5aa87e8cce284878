import { scopesAt } from '../../routing/enclosing.js';
import { native } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { warnOnce } from '../../support/warnings.js';
import { reportOnce, withItem, type Context, type Nesting, type Values } from './context.js';
import { readAttributeValue } from './expression.js';
import type { Bind } from './fills.js';
import { Rows } from './rows.js';
import { contentOf, type Blueprint, type MakeBlueprint } from './stamp.js';

// `<template use="id" with="name">`. A fragment is compiled when it first shows, since it may use itself.

const MAX_LEVELS = 100;
/** A fragment that doubles at each level would stop the tab long before the last one. A long, flat list is no danger. */
const MAX_DEEP_COPIES = 20_000;
const FLAT_LEVELS = 5;
/** A route costs far more than plain markup. */
const COPIES_IN_A_ROUTE = 40;

/** By the context of the `use`. A fragment that uses itself twice is then still compiled once for each level. */
const blueprints = new WeakMap<Context, Map<string, Blueprint>>();

/** The fragment is a list of one row, before a marker. */
export function bindUse(template: Element, context: Context, makeBlueprint: MakeBlueprint): Bind<Comment> {
  const id = template.getAttribute('use')!.trim();
  const tag = `<template use=${quote(id)}>`;
  const written = template.getAttribute('with');
  const item = written === null ? undefined : readAttributeValue('with', written, context);
  const { textContent, firstElementChild } = contentOf(template);
  if (firstElementChild ?? textContent.trim())
    warnOnce(`The content of ${tag} is not shown. Put </template> right after the tag.`);

  const known = blueprints.get(context) ?? blueprints.set(context, new Map()).get(context)!;
  const key = `${item?.isFromAddress} ${id}`;
  function findBlueprint(): Blueprint | undefined {
    if (known.has(key)) return known.get(key);
    const inFile = context.file && templatesWithId(context.file, id)[0];
    const source = inFile ?? findInPage(id, context);
    if (!source) {
      const fix = `Add a <template id=${quote(id.replace('#', ''))}> to this file or the page, and name it without "#".`;
      return void reportOnce(context, 'unknown-name', `${tag} finds no such fragment. ${fix}`);
    }
    const inner = item ? withItem(context, 'item', item.isFromAddress) : context;
    const blueprint = makeBlueprint(contentOf(source).childNodes, {
      ...inner,
      isStrict: true,
      file: inFile && context.file,
    });
    known.set(key, blueprint);
    return blueprint;
  }

  /** Counts one copy, and reports the first that is past a limit. */
  function isTooMuch({ level, tally, isInRoute }: Nesting): boolean {
    if (tally.isStopped) return true;
    if (level >= FLAT_LEVELS) tally.deepCopies += isInRoute ? COPIES_IN_A_ROUTE : 1;
    if (level < MAX_LEVELS && tally.deepCopies <= MAX_DEEP_COPIES) return false;
    const excess = level < MAX_LEVELS ? 'makes too many copies' : `is over ${MAX_LEVELS} levels deep`;
    const fix = 'Put it in an each or an if that ends, and use it once for each item.';
    reportOnce(context, 'too-long', `${tag} ${excess}. ${fix}`);
    return (tally.isStopped = true);
  }

  return (end) => {
    let rows: Rows | undefined;
    return (outer) => {
      const nesting = outer.inherited.nesting ?? { level: 0, tally: { deepCopies: 0 } };
      const blueprint = !isTooMuch(nesting) && findBlueprint();
      if (!blueprint) return void rows?.show([], undefined);
      const inherited = { ...outer.inherited, nesting: { level: nesting.level + 1, tally: nesting.tally } };
      const values: Values = { ...outer, inherited, ...(item && { item: item.read(outer), outer }) };
      (rows ??= new Rows(blueprint, end)).show([values], () => true);
    };
  };
}

/** The page's own markup comes first, since content that a route has made may hold a copy from some file. */
function findInPage(id: string, { router }: Context): Element | undefined {
  const trees = new Set([native(router.root).getRootNode() as ParentNode, document]);
  const all = [...trees].flatMap((tree) => templatesWithId(tree, id));
  return all.find((template) => !scopesAt(template).some(({ view }) => view?.isMade)) ?? all[0];
}

/** Looks inside other templates too. */
function templatesWithId(tree: ParentNode, id: string): Element[] {
  return [...native(tree).querySelectorAll('template')].flatMap((template) =>
    id && template.id === id ? template : template.content ? templatesWithId(template.content, id) : [],
  );
}
