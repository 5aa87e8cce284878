// Serves the mail and notes demos in other languages, as a server or a build step would: /demo/mail.de/ is /demo/mail/
// with the phrases of demo/languages/de.json. A language model wrote the translations.
import { existsSync, readFileSync } from 'node:fs';

const DIRECTIONS = { de: 'ltr', ar: 'rtl' };
const TRANSLATED_URL = new RegExp(`^(/demo/(?:mail|notes))\\.(${Object.keys(DIRECTIONS).join('|')})(?=/)`);

/** Where a file has words for the user, by its extension. */
export const PHRASES = {
  html: /(?<=>\s*)([^<>\s](?:[^<>]*[^<>\s])?)(?=\s*<)|(?<=(?:page-title|-label|placeholder)=")([^"]+)/g,
  js: /(?<=')([A-Z][^']+)(?=')/g,
};

/** Gives the phrase in a language, or as it is if there is no translation. */
export function translate(phrase, language) {
  if (!language) return phrase;
  const phrases = JSON.parse(readFileSync(`demo/languages/${language}.json`, 'utf8'));
  const key = phrase.replace(/\s+/g, ' ');
  return Object.hasOwn(phrases, key) ? phrases[key] : phrase;
}

export function demoLanguages(context, next) {
  const [prefix, folder, language] = TRANSLATED_URL.exec(context.url) ?? [];
  if (!prefix) return next();
  context.url = context.url.replace(prefix, folder);
  context.state.language = language;
  const [, file, type] = /^\/([\w/-]+\.(html|js))$/.exec(context.path.replace(/\/$/, '/index.html')) ?? [];
  if (!file || !existsSync(file)) return next();
  context.type = type;
  context.body = readFileSync(file, 'utf8')
    .replace(PHRASES[type], (phrase) => translate(phrase, language))
    .replace('<html lang="en">', `<html lang="${language}" dir="${DIRECTIONS[language]}">`)
    .replace('</head>', `<script src="../languages/${language}.js"></script></head>`);
}
