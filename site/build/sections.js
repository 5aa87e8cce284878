// What the search looks through: each section of each page, with its prose and its code.
import { marked } from 'marked';
import { anchorOf, splitPage } from '../examples/parse.js';

const ENTITIES = { lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' };
const plain = (markdown) =>
  marked
    .parse(markdown)
    .replace(/<\/?(code|a|em|strong)\b[^>]*>/g, '')
    .replace(/<[^]*?>/g, ' ')
    .replace(/&(lt|gt|quot|#39|amp);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, ' ')
    .trim();

/** The frameworks' pages repeat one another, and few readers want the pages about the project. */
const weightOf = ({ file, group }) => (/frameworks\//.test(file) || /project/i.test(group) ? 0.5 : 1);

export function sectionsOf(page) {
  const sections = [];
  for (const part of splitPage(page.markdown)) {
    if (typeof part !== 'string') {
      sections.at(-1).code += part.files.map(({ code }) => code).join('');
      continue;
    }
    for (const piece of part.split(/^(?=#+ )/m)) {
      const [, heading, prose] = /^(?:#+ (.*))?([^]*)/.exec(piece);
      // The notes belong to the task above them.
      if (heading && !piece.startsWith('### Notes')) {
        const path = sections.length ? `${page.path}#${anchorOf(heading)}` : page.path;
        sections.push({
          page: page.title,
          heading: plain(heading),
          path,
          text: '',
          code: '',
          weight: weightOf(page),
        });
      }
      sections.at(-1).text = `${sections.at(-1).text} ${plain(prose)}`.trim();
    }
  }
  return sections.filter(({ text, code }) => text || code);
}
