import type { QueryEntries } from '../../path/resolve.js';
import { native } from '../../support/dom.js';
import { NavError, quote } from '../../support/errors.js';
import type { Field } from './field-state.js';
import { fieldsOf, nameOf } from './fields.js';
import { incompleteActions } from './incomplete-actions.js';
import { structure } from './structured.js';

/** A form's fields and settings at the moment of submitting, read as a browser would. */
export class Submission {
  readonly form: HTMLFormElement;
  /** In lower case. */
  readonly method: string;
  readonly #submitter: HTMLElement | null;
  #entries?: FormData;

  /** `hostMethod` is that of the `<nav-form>`. */
  constructor(form: HTMLFormElement, submitter: HTMLElement | null, hostMethod: string | undefined) {
    this.form = form;
    this.#submitter = submitter;
    const method = (this.override('method') ?? hostMethod ?? this.setting('method') ?? '').toLowerCase();
    this.method = /^(post|put|patch|delete|dialog)$/.test(method) ? method : 'get';
  }

  /** Made only once, since making it fires `formdata`. A listener may have taken the submitter out of the form. */
  get entries(): FormData {
    const isOwn = (this.#submitter as Field | null)?.form === this.form;
    return (this.#entries ??= new FormData(this.form, isOwn ? this.#submitter : null));
  }

  /** Equal for two submits that would send the same. */
  get content(): string {
    const values = Array.from(this.entries, ([name, value]) => [
      name,
      typeof value === 'string' ? value : [value.name, value.size, value.size && value.lastModified],
    ]);
    return JSON.stringify([this.method, this.setting('action'), values]);
  }

  /** Whether an id is missing from the action, which would then change or delete a whole collection. */
  get lacksRecord(): boolean {
    const owner = this.override('action') === undefined ? this.form : this.#submitter!;
    // A POST to the collection is how one form both creates and edits.
    const creates =
      this.method === 'post' && !this.entries.has('_method') && !/^$|[^:]\/\//.test(this.setting('action')!);
    return incompleteActions.has(owner) && !creates;
  }

  /** The submitter's `formaction`, and so on. */
  override(name: string): string | undefined {
    return this.#submitter?.getAttribute(`form${name}`) ?? undefined;
  }

  setting(name: string): string | undefined {
    return this.override(name) ?? native(this.form).getAttribute(name) ?? undefined;
  }

  /**
   * The values that aren't empty, in tree order. Each name also gets a `null`, so that `keep-query` drops the key of an
   * empty field.
   */
  query(): QueryEntries {
    const pairs = this.#pairs().filter(([, value]) => value);
    const names = [...this.#enabledFields().map(nameOf), ...this.entries.keys()];
    return [...pairs, ...names.map((name): QueryEntries[0] => [name, null])];
  }

  body(asJson: boolean, isStructured: boolean): BodyInit {
    if (asJson) return new Blob([this.#json(isStructured)], { type: 'application/json' });
    const enctype = this.setting('enctype')?.toLowerCase();
    if (enctype === 'multipart/form-data') return this.entries;
    const pairs = this.#pairs();
    return enctype === 'text/plain'
      ? pairs.map(([name, value]) => `${name}=${value}\r\n`).join('')
      : new URLSearchParams(pairs);
  }

  /** The entries as text, with a file's name in place of the file. */
  #pairs(lineBreak = '\r\n'): [string, string][] {
    const asText = (value: FormDataEntryValue): string =>
      (typeof value === 'string' ? value : value.name).replace(/\r\n?|\n/g, lineBreak);
    return Array.from(this.entries, ([name, value]) => [asText(name), asText(value)]);
  }

  /** A name that could repeat is an array even if it doesn't, so that the server always gets one shape. */
  #json(isStructured: boolean): string {
    for (const [name, value] of this.entries)
      if ((value as File).name)
        throw new NavError(
          'bad-pattern',
          `JSON can't hold the file in ${quote(name)}. Use enctype="multipart/form-data" instead. Nothing was sent.`,
        );
    const values = new Map<string, string[]>();
    const valuesOf = (name: string): string[] => values.get(name) ?? values.set(name, []).get(name)!;
    for (const [name, value] of this.#pairs('\n')) valuesOf(name).push(value);
    if (isStructured) return structure(this.#enabledFields(), values);
    const [checkboxes, lists] = [new Set<string>(), new Set<string>()];
    for (const field of this.#enabledFields()) {
      const [name, { type }] = [nameOf(field), field];
      if (type === 'select-multiple' || (type === 'checkbox' && checkboxes.has(name))) lists.add(name);
      if (type === 'checkbox') checkboxes.add(name);
    }
    lists.forEach(valuesOf);
    const entries = Array.from(values, ([name, own]) => [
      name,
      own.length > 1 || lists.has(name) ? own : own[0],
    ]);
    return JSON.stringify(Object.fromEntries(entries));
  }

  #enabledFields(): Field[] {
    return fieldsOf(this.form).filter((field) => nameOf(field) && !field.matches(':disabled'));
  }
}
