import { isElement } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import { textOf } from '../../support/placeholders.js';
import type { Bind } from './fills.js';
import { readCondition, readName, withItem, type Context, type Values } from './names.js';
import { Rows } from './rows.js';
import type { Blueprint } from './stamp.js';

// `each`, `if` and `else`. All three are lists: an `if` has one row or none.

/** Polymer's templates use `if` too. They also have an `is`, and are left alone. */
export const BRANCH = 'template:is([each], [if], [else]):not([is], [slot])';

type MakeBlueprint = (nodes: Iterable<Node>, context: Context) => Blueprint;

/** Shows its rows if `mayShow` is true and removes them otherwise. Returns whether it shows any. */
type Branch = (values: Values, mayShow: boolean) => boolean;

/** A template with each `else` that follows it. */
export function chainFrom(template: Element): Element[] {
  let next = template.nextSibling;
  while (next && !isElement(next) && (next.nodeType === Node.COMMENT_NODE || !next.nodeValue!.trim()))
    next = next.nextSibling;
  const mayGoOn = template.matches('[each], [if]');
  return [template, ...(mayGoOn && next && isElement(next, `${BRANCH}[else]`) ? chainFrom(next) : [])];
}

/** The first of `templates` to have rows shows them, before the marker. */
export function bindBranches(
  templates: Element[],
  context: Context,
  blueprint: MakeBlueprint,
): Bind<Comment> {
  if (templates[0]!.hasAttribute('else')) {
    complain(
      'A <template else> follows no list or condition. Put it right after a <template each> or <template if>.',
      context,
    );
    return () => () => undefined;
  }
  const binds = templates.map((template) => bindBranch(template, context, blueprint));
  return (end) => {
    const branches = binds.map((bind) => bind(end));
    return (values) => {
      let isTaken = false;
      for (const branch of branches) isTaken = branch(values, !isTaken) || isTaken;
    };
  };
}

function bindBranch(template: Element, context: Context, blueprint: MakeBlueprint): (end: Comment) => Branch {
  const [each, condition] = [template.getAttribute('each'), template.getAttribute('if')];
  const isMet = condition === null ? () => true : readCondition('if', condition, context);
  // In SVG, a template is an ordinary element.
  const { childNodes } = (template as Partial<HTMLTemplateElement>).content ?? template;
  if (each !== null) return bindList(template, isMet, context, (inner) => blueprint(childNodes, inner));

  const content = blueprint(childNodes, context);
  return (end) => {
    const rows = new Rows(content, end);
    return (values, mayShow) => rows.show(mayShow && isMet(values) ? [values] : [], () => true);
  };
}

function bindList(
  template: Element,
  isMet: (values: Values) => boolean,
  context: Context,
  blueprint: (context: Context) => Blueprint,
): (end: Comment) => Branch {
  const [each, key] = [template.getAttribute('each')!, template.getAttribute('key')];
  const inner = withItem(context, template.getAttribute('as')?.trim() || 'item', each);
  const readItems = readName('each', each, context);
  const readKey = key === null ? undefined : readName('key', key, inner);
  const row = blueprint(inner);
  let hasComplained = false;
  const complainOnce = (message: string): void => {
    if (!hasComplained) complain(`<template each=${quote(each)}> ${message}`, context);
    hasComplained = true;
  };

  return (end) => {
    const rows = new Rows(row, end);
    return (outer, mayShow) => {
      const value = (mayShow && isMet(outer) ? readItems(outer) : null) ?? [];
      if (!Array.isArray(value)) complainOnce(`got no array. ${hintFor(value, each)}`);
      const items = Array.isArray(value) ? (value as unknown[]) : [];
      return rows.show(
        [...items].map((item, index) => ({ route: outer.route, item, index, outer })),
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
  return list ? `Did you mean ${quote(`${name}.${list[0]}`)}?` : `Name one instead of this ${typeof value}.`;
}

function complain(message: string, { router }: Context): void {
  router.report(new NavError('bad-pattern', message));
}
