import { NavError, quote } from '../../support/errors.js';
import type { Field } from './field-state.js';
import { nameOf } from './fields.js';

// The JSON of a `<nav-form structured>`. Its shape follows from the fields alone, whatever the user has entered.

/** A key, any number of `[key]`, and perhaps `[]`. A name of any other form is one key as it stands. */
const NESTED_NAME = /^[^[\]]+(\[[^[\]]+\])*(\[\])?$/;

/** A number that JSON can hold as it was typed. As a JavaScript number, a long one would be rounded. */
const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

/** A key of the JSON, with the name of a field that has it. It has either JSON text or keys of its own. */
interface Member {
  fieldName: string;
  json?: string;
  readonly members: Map<string, Member>;
}

/** Gives JSON text. `sent` has the form's entries by name. Throws for names that contradict each other. */
export function structure(fields: Field[], sent: Map<string, string[]>): string {
  const byName = new Map<string, Field[]>();
  for (const field of fields) {
    const name = nameOf(field);
    // A button sends nothing unless it is the submitter, and neither may a custom element.
    if (sent.has(name) || field.matches('select, [type=checkbox], [type=radio]'))
      (byName.get(name) ?? byName.set(name, []).get(name)!).push(field);
  }

  // Maps, since in an object a key such as `__proto__` would reach every other object.
  const top: Member = { fieldName: '', members: new Map() };
  for (const fieldName of new Set([...byName.keys(), ...sent.keys()])) {
    if (fieldName.includes('[]['))
      refuse(`${quote(fieldName)} has "[]" before its end. Number the items instead, as in "items[0][name]"`);
    let member = top;
    for (const key of NESTED_NAME.test(fieldName) ? fieldName.match(/[^[\]]+/g)! : [fieldName]) {
      const { members } = member;
      members.set(key, (member = members.get(key) ?? { fieldName, members: new Map() }));
    }
    if (member.json) contradict(member, fieldName);
    member.fieldName = fieldName;
    member.json = valueOf(fieldName, byName.get(fieldName) ?? [], sent.get(fieldName) ?? []);
  }
  return toJson(top, false);
}

function refuse(fault: string): never {
  throw new NavError('bad-pattern', `In a <nav-form structured>, ${fault}. Nothing was sent.`);
}

function contradict({ fieldName }: Member, other: string): never {
  refuse(`${quote(fieldName)} and ${quote(other)} contradict each other. Rename one of them`);
}

function valueOf(name: string, fields: Field[], sent: string[]): string {
  const ofType = (pattern: RegExp): Field[] => fields.filter(({ type }) => pattern.test(type));
  const checkboxes = ofType(/checkbox/);
  const chosen = fields.filter(({ checked }) => checked);
  const hidden = ofType(/hidden/);
  const isList = name.endsWith('[]') || checkboxes.length > 1 || ofType(/multiple/).length > 0;
  if (chosen.length && hidden.length) sent = chosen.map(({ value }) => value);
  // An empty hidden field is how a list with no items gets its key.
  else if (isList && hidden.some(({ value }) => !value)) sent = sent.filter(Boolean);
  const isNumber = ofType(/number|range/).length;
  const values =
    checkboxes.length && checkboxes.every((checkbox) => !checkbox.hasAttribute('value'))
      ? checkboxes.map(({ checked }) => `${checked}`)
      : sent.map((text) =>
          isNumber && PLAIN_NUMBER.test(text) ? text : JSON.stringify(isNumber ? parseFloat(text) : text),
        );
  return isList || values.length > 1 ? `[${values.join()}]` : (values[0] ?? 'null');
}

/** Keys make an array if they count up from 0, or stand beside an empty list. Any other number may be an id. */
function toJson(member: Member, mayBeList = true): string {
  const { json, members } = member;
  const [first] = members.values();
  if (!first) return json ?? '{}';
  if (json && json !== '[]') contradict(member, first.fieldName);
  // An object puts its numbers in order.
  const entries = Object.entries(Object.fromEntries(members));
  return json || (mayBeList && entries.every(([key], index) => key === `${index}`))
    ? `[${entries.map(([, inner]) => toJson(inner)).join()}]`
    : `{${entries.map(([key, inner]) => `${JSON.stringify(key)}:${toJson(inner)}`).join()}}`;
}
