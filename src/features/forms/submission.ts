import { native } from '../../support/dom.js';

/** A form's fields and settings at the moment of submitting, read as a browser would. */
export class Submission {
  readonly form: HTMLFormElement;
  readonly #submitter: HTMLElement | null;

  constructor(form: HTMLFormElement, submitter: HTMLElement | null = null) {
    this.form = form;
    this.#submitter = submitter;
  }

  /** The submitter's `formaction`, and so on. */
  override(name: string): string | undefined {
    return this.#submitter?.getAttribute(`form${name}`) ?? undefined;
  }

  setting(name: string): string | undefined {
    return this.override(name) ?? native(this.form).getAttribute(name) ?? undefined;
  }

  /** The names of its controls, each with its values that aren't empty. */
  query(): Record<string, string[]> {
    const pairs = this.#pairs();
    const names = [...this.#controls().map(({ name }) => name), ...pairs.keys()];
    return Object.fromEntries(
      names.filter(Boolean).map((name) => [name, pairs.getAll(name).filter(Boolean)]),
    );
  }

  body(asJson: boolean): BodyInit {
    if (asJson) return new Blob([JSON.stringify(this.#json())], { type: 'application/json' });
    const enctype = this.setting('enctype')?.toLowerCase();
    if (enctype === 'multipart/form-data') return new FormData(this.form, this.#submitter);
    const pairs = this.#pairs();
    return enctype === 'text/plain'
      ? Array.from(pairs, ([name, value]) => `${name}=${value}\r\n`).join('')
      : pairs;
  }

  /** Where only text can go, a file is its name. */
  #pairs(lineBreak = '\r\n'): URLSearchParams {
    const asText = (value: FormDataEntryValue): string =>
      (typeof value === 'string' ? value : value.name).replace(/\r\n?|\n/g, lineBreak);
    return new URLSearchParams(
      Array.from(new FormData(this.form, this.#submitter), (pair) => pair.map(asText)),
    );
  }

  /** A name that could repeat is an array even if it doesn't, so that the server always gets one shape. */
  #json(): object {
    const pairs = this.#pairs('\n');
    const controls = this.#controls();
    const mayRepeat = (name: string): boolean => {
      const own = controls.filter((control) => control.name === name);
      return (
        own.filter(({ type }) => type === 'checkbox').length > 1 ||
        own.some(({ type }) => type === 'select-multiple')
      );
    };
    const lists = controls.map(({ name }) => name).filter((name) => name && mayRepeat(name));
    return Object.fromEntries(
      [...pairs.keys(), ...lists].map((name) => {
        const values = pairs.getAll(name);
        return [name, values.length > 1 || lists.includes(name) ? values : values[0]];
      }),
    );
  }

  #controls(): HTMLInputElement[] {
    const all = [...native(this.form).elements] as HTMLInputElement[];
    return all.filter((control) => !control.matches('button, fieldset, output, [type=submit], :disabled'));
  }
}
