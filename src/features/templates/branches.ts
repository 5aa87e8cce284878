import { isElement } from '../../support/dom.js';
import { quote } from '../../support/errors.js';
import { reportOnce, withItem, type Context, type Values } from './context.js';
import { readAttributeValue, readCondition } from './expression.js';
import type { Bind } from './fills.js';
import { Rows } from './rows.js';
import { contentOf, type Blueprint, type MakeBlueprint } from './stamp.js';
import { textOf } from './text-of.js';

// `each`, `if` and `else`. All three are lists: an `if` has one row or none.

const BRANCH_ATTRIBUTES = '[each], [if], [else]';

/** Polymer's templates use `if` too. They also have an `is`, and are left alone. */
export const BRANCH = `template:is(${BRANCH_ATTRIBUTES}, [use]):not([is], [slot])`;

/** Shows its rows if `mayShow` is true and removes them otherwise. Returns whether it shows any. */
type Branch = (values: Values, mayShow: boolean) => boolean;

/** `index` is the branch's place in its chain. */
type BindBranch = (end: Comment, index: number) => Branch;

/** A template with each `else` that follows it. */
export function chainFrom(template: Element): Element[] {
  let next = template.nextSibling;
  while (next && !isElement(next) && (next.nodeType === Node.COMMENT_NODE || !next.nodeValue!.trim()))
    next = next.nextSibling;
  const mayGoOn = template.matches('[each], [if]');
  return [template, ...(mayGoOn && next && isElement(next, `${BRANCH}[else]`) ? chainFrom(next) : [])];
}

/** Whether it has a `use` and nothing else that decides what it shows. */
export function isPlainUse(template: Element): boolean {
  return !template.matches(BRANCH_ATTRIBUTES);
}

/** The nodes that a branch's or a slot's template stands for. With a `use`, that is a template with the `use` alone. */
export function shownBy(template: Element): Iterable<Node> {
  if (!template.hasAttribute('use')) return contentOf(template).childNodes;
  const use = template.cloneNode(true) as Element;
  for (const name of ['each', 'if', 'else', 'slot']) use.removeAttribute(name);
  return [use];
}

/** The first of `templates` to have rows shows them, before the marker. */
export function bindBranches(
  templates: Element[],
  context: Context,
  blueprint: MakeBlueprint,
): Bind<Comment> {
  if (templates[0]!.hasAttribute('else')) {
    const fix = 'Put it right after a <template each> or <template if>.';
    reportOnce(context, 'bad-pattern', `A <template else> follows no list or condition. ${fix}`);
    return () => () => undefined;
  }
  const binds = templates.map((template) => bindBranch(template, context, blueprint));
  return (end) => {
    const branches = binds.map((bind, index) => bind(end, index));
    return (values) => {
      let isTaken = false;
      for (const branch of branches) isTaken = branch(values, !isTaken) || isTaken;
    };
  };
}

function bindBranch(template: Element, context: Context, blueprint: MakeBlueprint): BindBranch {
  const [each, condition] = [template.getAttribute('each'), template.getAttribute('if')];
  const isMet = condition === null ? () => true : readCondition('if', condition, context);
  const childNodes = shownBy(template);
  if (each !== null) return bindList(template, isMet, context, (inner) => blueprint(childNodes, inner));

  const content = blueprint(childNodes, context);
  return (end, index) => {
    const rows = new Rows(content, end, index);
    return (values, mayShow) => rows.show(mayShow && isMet(values) ? [values] : [], () => true);
  };
}

function bindList(
  template: Element,
  isMet: (values: Values) => boolean,
  context: Context,
  blueprint: (context: Context) => Blueprint,
): BindBranch {
  const [each, key] = [template.getAttribute('each')!, template.getAttribute('key')];
  const { read: readItems, isFromAddress } = readAttributeValue('each', each, context);
  const name = template.getAttribute('as')?.trim() || 'item';
  const inner = {
    ...withItem(context, name, isFromAddress),
    ...(/^\W*routes\W*$/.test(each) && { routeItem: name }),
  };
  const readKey = key === null ? undefined : readAttributeValue('key', key, inner).read;
  const row = blueprint(inner);
  let hasComplained = false;
  const complainOnce = (message: string): void => {
    if (!hasComplained) reportOnce(context, 'bad-pattern', `<template each=${quote(each)}> ${message}`);
    hasComplained = true;
  };

  return (end, branch) => {
    const rows = new Rows(row, end, branch);
    return (outer, mayShow) => {
      const value = (mayShow && isMet(outer) ? readItems(outer) : null) ?? [];
      if (!Array.isArray(value)) complainOnce(`got no array. ${hintFor(value, each)}`);
      const items = Array.isArray(value) ? (value as unknown[]) : [];
      const { route, inherited } = outer;
      return rows.show(
        [...items].map((item, index) => ({ route, inherited, item, index, outer })),
        readKey,
        (repeated) =>
          complainOnce(
            `has the key ${quote(textOf(repeated))} twice. Choose a key that differs for each item, or leave it out.`,
          ),
      );
    };
  };
}

function hintFor(value: unknown, name: string): string {
  const list = Object.entries(value as object).find(([, member]) => Array.isArray(member));
  const other = typeof value === 'object' ? ' For its keys and values, add "| entries".' : '';
  return (
    (list ? `Did you mean ${quote(`${name}.${list[0]}`)}?` : `Name one instead of this ${typeof value}.`) +
    other
  );
}
