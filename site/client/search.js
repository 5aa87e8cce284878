// Searches the manual in the browser. Its sections come as one file, so a search needs no server.
import MiniSearch from 'minisearch';
import { asset } from './asset.js';

const MOST_RESULTS = 20;
const FILLERS = new Set('a an and do does how i in is it my of on the to what with'.split(' '));

let index;

/** Drops a plural's or a verb's ending, so that "guards" and "loading" find "guard" and "load". */
const stem = (word) => word.replace(/(?<=\w{3})(ing|ed|(?<!s)s)$/, '').replace(/(?<=\w{3})e$/, '');

export function loadIndex() {
  index ??= fetch(asset('sections.json'))
    .then((response) => response.json())
    .then((sections) => {
      const made = new MiniSearch({
        fields: ['heading', 'page', 'text', 'code'],
        storeFields: ['heading', 'page', 'text', 'path', 'weight'],
        tokenize: (text) => text.match(/\w+/g) ?? [],
        processTerm: (word) => (FILLERS.has(word.toLowerCase()) ? null : stem(word.toLowerCase())),
      });
      made.addAll(sections.map((section, id) => ({ id, ...section })));
      return made;
    });
  // The next search tries again.
  index.catch(() => (index = undefined));
  return index;
}

export async function search(words) {
  const sections = await loadIndex();
  const find = (combineWith) =>
    sections.search(words, {
      combineWith,
      prefix: (term) => term.length > 2,
      fuzzy: (term) => term.length > 5 && 0.2,
      boost: { heading: 4, page: 2, code: 0.5 },
      boostDocument: (id, term, { weight }) => weight,
    });
  const withAllWords = find('AND');
  return (withAllWords.length ? withAllWords : find('OR'))
    .slice(0, MOST_RESULTS)
    .map(({ heading, page, path, text, terms }) => ({
      heading,
      page,
      path,
      excerpt: excerptOf(text, terms),
    }));
}

/** The text around the first match, in pieces, since a template shows data and never markup. */
function excerptOf(text, terms) {
  const matches = new RegExp(`\\b((?:${terms.join('|')})\\w*)`, 'i');
  const start = text.lastIndexOf(' ', text.search(matches) - 60) + 1;
  const shown = (start ? '… ' : '') + text.slice(start).replace(/(?<=.{180}) .*/, ' …');
  return shown.split(matches).map((piece, place) => ({ text: piece, isMatch: place % 2 === 1 }));
}
