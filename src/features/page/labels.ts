import { composedPath, languageOf, native } from '../../support/dom.js';
import { quote, warn } from '../../support/errors.js';
import { singleton } from '../../support/singletons.js';

/** Every word that the library shows or speaks to an app's user. The English comes with the feature that uses it. */
const NAMES = [
  'back',
  'close',
  'ok',
  'resize',
  'loading',
  'errorTitle',
  'notLoaded',
  'notSent',
  'notAccepted',
  'noAnswer',
  'notSaved',
  'showForm',
  'changesKept',
  'discard',
  'askToDiscard',
] as const;

type Labels = Record<(typeof NAMES)[number], string>;

/** By language and name, as in `de-at back`. */
const translations = singleton('labels', new Map<string, string>());
const watchers = singleton('label-watchers', new Set<() => void>());

/** Gives the library's own words in a language. Each element takes those of its nearest `lang`. */
export function defineLabels(language: string, labels: Partial<Labels>): void {
  for (const [name, text] of Object.entries<unknown>(labels)) {
    if (NAMES.includes(name as keyof Labels) && typeof text === 'string')
      translations.set(`${language.toLowerCase()} ${name}`, text);
    else if (text !== undefined)
      warn(`defineLabels() ignores ${quote(name)}. Give text for: ${NAMES.join(', ')}.`);
  }
  for (const watcher of watchers) watcher();
}

/** `value` fills the label's placeholder. Without one, the placeholder goes, and so do the parentheses around it. */
export function labelFor(
  element: Element,
  name: keyof Labels,
  english: string,
  value?: string | number,
): string {
  const subtags = languageOf(element).toLowerCase().split('-');
  let text: string | undefined;
  for (; subtags.length; subtags.pop()) text ??= translations.get(`${subtags.join('-')} ${name}`);
  text ??= translations.get(`en ${name}`) ?? english;
  return value ? text.replace(/\[\[\w+]]/, () => `${value}`) : text.replace(/ ?\(?\[\[\w+]]\)?/, '');
}

/** Calls `watcher` when the labels of `element` may have changed. Returns what stops that. */
export function watchLabels(element: Element, watcher: () => void): () => void {
  const observer = new MutationObserver(watcher);
  for (const node of composedPath(element))
    if (!native(node).parentNode) observer.observe(node, { subtree: true, attributeFilter: ['lang'] });
  watchers.add(watcher);
  return () => {
    observer.disconnect();
    watchers.delete(watcher);
  };
}
