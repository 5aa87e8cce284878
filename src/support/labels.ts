import { composedPath, languageOf, native } from './dom.js';
import { quote, warn } from './errors.js';
import { singleton } from './singletons.js';

/** Every word that the library shows or speaks to an app's user. */
const ENGLISH = {
  back: 'Back',
  close: 'Close',
  ok: 'OK',
  resize: 'Resize, now [[height]]',
  loading: 'Loading…',
  errorTitle: 'Error',
  notLoaded: 'This page could not be loaded.',
  notSent: 'This could not be sent.',
  notAccepted: 'This was not accepted ([[status]]).',
  noAnswer: 'This got no answer ([[status]]), but it may have arrived.',
};

type Labels = Record<keyof typeof ENGLISH, string>;

/** By language and name, as in `de-at back`. */
const translations = singleton('labels', new Map<string, string>());
const watchers = singleton('label-watchers', new Set<() => void>());

/** Gives the library's own words in a language. Each element takes those of its nearest `lang`. */
export function defineLabels(language: string, labels: Partial<Labels>): void {
  for (const [name, text] of Object.entries<unknown>(labels)) {
    if (Object.hasOwn(ENGLISH, name) && typeof text === 'string')
      translations.set(`${language.toLowerCase()} ${name}`, text);
    else if (text !== undefined)
      warn(`defineLabels() ignores ${quote(name)}. Give text for: ${Object.keys(ENGLISH).join(', ')}.`);
  }
  for (const watcher of watchers) watcher();
}

/** `value` fills the label's placeholder. Without one, the placeholder goes, and so do the parentheses around it. */
export function labelFor(element: Element, name: keyof Labels, value?: string | number): string {
  const subtags = languageOf(element).toLowerCase().split('-');
  let text: string | undefined;
  for (; subtags.length; subtags.pop()) text ??= translations.get(`${subtags.join('-')} ${name}`);
  text ??= translations.get(`en ${name}`) ?? ENGLISH[name];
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
