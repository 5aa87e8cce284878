import { NavError, quote } from '../../support/errors.js';
import type { Field } from '../../support/field-state.js';
import { nameOf } from './fields.js';

// The JSON of a `<nav-form structured>`. Its shape follows from the fields alone, whatever the user has entered.

/** A key, any number of `[key]`, and perhaps `[]`. A name of any other form is one key as it stands. */
const NESTED_NAME = /^[^[\]]+(\[[^[\]]+\])*(\[\])?$/;

/** A key of the JSON, with the name of the first field that has it. It has either a value or keys of its own. */
interface Member {
  readonly fieldName: string;
  readonly json?: unknown;
  readonly members?: Map<string, Member>;
}

/** `sent` has the form's entries by name. Throws for names that contradict each other. */
export function structure(fields: Field[], sent: Map<string, string[]>): unknown {
  const byName = new Map<string, Field[]>();
  for (const field of fields) {
    const name = nameOf(field);
    // A button sends nothing unless it is the submitter, and neither may a custom element.
    if (sent.has(name) || field.matches('select, [type=checkbox i], [type=radio i]'))
      (byName.get(name) ?? byName.set(name, []).get(name)!).push(field);
  }

  // Maps, since in an object a key such as `__proto__` would reach every other object.
  const top = new Map<string, Member>();
  for (const fieldName of new Set([...byName.keys(), ...sent.keys()])) {
    if (fieldName.includes('[]['))
      refuse(`${quote(fieldName)} has "[]" before its end. Number the items instead, as in "items[0][name]"`);
    const keys = NESTED_NAME.test(fieldName) ? fieldName.match(/[^[\]]+/g)! : [fieldName];
    const json = valueOf(fieldName, byName.get(fieldName) ?? [], sent.get(fieldName) ?? []);
    let members = top;
    keys.forEach((key, depth) => {
      const isLast = depth === keys.length - 1;
      const known = members.get(key);
      if (known && (isLast || !known.members))
        refuse(`${quote(known.fieldName)} and ${quote(fieldName)} contradict each other. Rename one of them`);
      const member =
        known ?? (isLast ? { fieldName, json } : { fieldName, members: new Map<string, Member>() });
      members.set(key, member);
      members = member.members!;
    });
  }
  return Object.fromEntries(entriesOf(top));
}

function refuse(fault: string): never {
  throw new NavError('bad-pattern', `In a <nav-form structured>, ${fault}. Nothing was sent.`);
}

function valueOf(name: string, fields: Field[], sent: string[]): unknown {
  const ofType = (pattern: RegExp): Field[] => fields.filter(({ type }) => pattern.test(type));
  const checkboxes = ofType(/checkbox/);
  const ticked = checkboxes.filter(({ checked }) => checked);
  const hidden = ofType(/hidden/);
  const isList = name.endsWith('[]') || checkboxes.length > 1 || ofType(/multiple/).length > 0;
  let values: unknown[] = sent;
  if (checkboxes.length && checkboxes.every((checkbox) => !checkbox.hasAttribute('value')))
    values = checkboxes.map(({ checked }) => checked);
  else if (ticked.length && hidden.length) values = ticked.map(({ value }) => value);
  // An empty hidden field is how a list with no items gets its key.
  else if (isList && hidden.some(({ value }) => !value)) values = sent.filter(Boolean);
  if (ofType(/number|range/).length) values = values.map((value) => (value === '' ? null : Number(value)));
  return isList || values.length > 1 ? values : (values[0] ?? null);
}

function entriesOf(members: Map<string, Member>): [string, unknown][] {
  return Array.from(members, ([key, member]) => [key, member.members ? toJson(member.members) : member.json]);
}

/** Keys that count up from 0 make an array. Any other number may be an id, and stays a key. */
function toJson(members: Map<string, Member>): unknown {
  const entries = entriesOf(members);
  const object = Object.fromEntries(entries);
  return entries.every((_, index) => members.has(`${index}`)) ? Object.values(object) : object;
}
