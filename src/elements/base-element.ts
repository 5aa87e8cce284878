import { followSlots, joinSoon, scopeOf } from '../routing/join-scope.js';
import type { Scope } from '../routing/scope.js';
import { quote, warn } from '../support/errors.js';
import { styledShadow, type Styles } from '../support/styles.js';
import { warnIfStill } from '../support/warnings.js';

/**
 * `text` and `flag` are string and boolean attributes. A `hook` is an attribute whose property takes
 * any value, and which waits for that while it is bare. An `any` doesn't wait, and a `value` has no attribute.
 * A list holds the words that an attribute takes, in any case.
 */
export type Props = Record<string, 'text' | 'flag' | 'hook' | 'any' | 'value' | readonly string[]>;

const Base =
  (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (Object as unknown as typeof HTMLElement);

/**
 * Properties that follow their attributes, custom states, and a place in a scope. It stands in for
 * `ReactiveElement`, which costs three times as much for each of a thousand idle routes.
 */
export abstract class NavElement extends Base {
  /** @internal */
  static props: Props = {};

  /** @internal Attributes that other routers have, each with what to write here.  */
  static mistakenAttributes: Record<string, string> = {};

  /** @internal The registry reads this once for each class, which is the time to add its accessors. */
  static get observedAttributes(): string[] {
    const attributes = Object.keys(this.mistakenAttributes);
    for (const [name, kind] of Object.entries(this.props)) {
      if (kind !== 'value') attributes.push(name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: NavElement): unknown {
          return kind === 'flag' ? !!this.values[name] : this.values[name];
        },
        set(this: NavElement, given: unknown): void {
          const value = convert(this, name, kind, given);
          if (this.values[name] === value && name in this.values) return;
          this.values[name] = value;
          this.changed(name);
        },
      });
    }
    return attributes;
  }

  /** @internal */
  readonly values: Record<string, unknown> = {};
  /** @internal This and the members that follow are those of a `Member`. */
  scope: Scope | undefined;
  /** @internal */
  unjoin: (() => void) | undefined;
  /** @internal */
  shadowStyles?: Styles[];
  /**
   * Attached now, because that would throw after a move to another document. A unit-test DOM may lack internals or
   * states.
   */
  readonly #internals = this.attachInternals?.() as { states?: Partial<CustomStateSet> } | undefined;

  /** @internal */
  get affectsMatching(): boolean {
    return true;
  }

  /** @internal */
  join?(scope: Scope): (() => void) | undefined;

  /** @internal */
  joined?(): void;

  /** @internal */
  left?(): void;

  /** @internal */
  setState(state: string, on: boolean): void {
    this.#internals?.states?.[on ? 'add' : 'delete']?.(state);
  }

  /** @internal */
  connectedCallback(): void {
    const { props } = this.constructor as typeof NavElement;
    // A property that was set before the upgrade hides its accessor.
    for (const name of Object.keys(this)) {
      if (!Object.hasOwn(props, name)) continue;
      const value: unknown = Reflect.get(this, name);
      delete this[name as keyof this];
      Reflect.set(this, name, value);
    }
    // An enclosing element of ours follows the same slots.
    if (this.affectsMatching && !scopeOf(this.parentNode ?? this)) followSlots(this);
    joinSoon(this);
  }

  /** @internal */
  disconnectedCallback(): void {
    joinSoon(this);
  }

  /** @internal A style sheet belongs to one document. */
  adoptedCallback(): void {
    if (this.shadowStyles) styledShadow(this, ...this.shadowStyles);
  }

  /** @internal */
  attributeChangedCallback(attribute: string, _: string | null, text: string | null): void {
    const name = attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    // A property that was set before the upgrade is newer than the attribute, and wins.
    if (Object.hasOwn(this, name)) return;
    const { props, mistakenAttributes } = this.constructor as typeof NavElement;
    const kind = props[name];
    const fix = mistakenAttributes[attribute];
    if (fix)
      warnIfStill(
        this,
        () => this.hasAttribute(attribute) && this.values[fix.split('=')[0]!] === undefined,
        `<${this.localName}> has no "${attribute}". Write ${fix} instead.`,
      );
    else if (!kind) this.changed(name);
    else if (kind !== 'hook') Reflect.set(this, name, text);
    else this.#setHook(name, text?.trim());
  }

  /** @internal */
  protected changed(_name: string): void {
    if (this.isConnected) joinSoon(this);
  }

  /** An attribute with no value only says that a property will come, so it never overwrites what a script assigned. */
  #setHook(name: string, text: string | undefined): void {
    if (text) this.values[name] = text;
    else if (typeof this.values[name] === 'string') delete this.values[name];
    this.changed(name);
  }
}

function convert(element: Element, name: string, kind: Props[string], given: unknown): unknown {
  if (kind === 'hook' || kind === 'value') return given;
  if (kind === 'any') return given ?? undefined;
  // Frameworks write a bound boolean as text, and give `false` for an attribute that is to be left out.
  // A flag keeps its text, which may hold a setting.
  if (kind === 'flag') return given === '' || (given !== 'false' && given) || false;
  const text = given === false ? undefined : (given as string | null | undefined)?.toString().trim();
  if (kind === 'text') return text;
  const word = kind.find((candidate) => candidate === text?.toLowerCase());
  if (text && !word)
    warn(`<${element.localName}> ignores ${name}=${quote(text)}. Use one of: ${kind.join(', ')}.`);
  return word;
}
