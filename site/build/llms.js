// The manual as plain Markdown, laid out as https://llmstxt.org describes.
import { byGroup } from './pages.js';

/** Gives each file's text by its path. The pages keep their places, so that their links to one another hold. */
export function llmsFiles(pages, url) {
  const [home] = pages;
  const link = ({ label, file, description }) => `- [${label}](${url}/markdown/${file}): ${description}`;
  const index = [
    `# ${home.title}`,
    `> ${home.description}`,
    `The whole manual in one file: ${url}/llms-full.txt`,
    ...byGroup(pages).flatMap(([name, own]) => [`## ${name}`, own.map(link).join('\n')]),
  ];
  return {
    'llms.txt': `${index.join('\n\n')}\n`,
    'llms-full.txt': pages.map(({ markdown }) => markdown).join('\n'),
    ...Object.fromEntries(pages.map(({ file, markdown }) => [`markdown/${file}`, markdown])),
  };
}
