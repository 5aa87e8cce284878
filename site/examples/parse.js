// Finds the code in a page of the manual. CONTRIBUTING.md describes the marks. The tests use this too, so it imports nothing.

const BLOCK = /^```(.*)\n([^]*?)^```\n/gm;
const RUN_OF_BLOCKS = /((?:^```.*\n[^]*?^```\n\n?)+(?:^The same in \[(?:.+\n)+)?)/m;
const FILE_NAME = /^(?:\/\/|<!--) ([\w/-]+\.\w+)(?: -->)?\n/;

export const isWholePage = (code) => code.startsWith('<!doctype');

/** A heading's anchor, as repository viewers make it. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** Gives the page in order: prose as text, and each run of code blocks as an example. */
export function splitPage(markdown) {
  let heading = '';
  return markdown.split(RUN_OF_BLOCKS).map((part, index) => {
    if (index % 2) return readExample(part, heading);
    heading = part.match(/(?<=^#+ ).*/gm)?.at(-1) ?? heading;
    return part;
  });
}

export const examplesIn = (markdown) => splitPage(markdown).filter((part) => typeof part !== 'string');

function readExample(text, heading) {
  const marks = [];
  const files = Array.from(text.matchAll(BLOCK), ([, info, code]) => {
    const [language, ...own] = info.split(' ');
    marks.push(...own);
    return {
      name: FILE_NAME.exec(code)?.[1],
      language: isWholePage(code) ? 'html' : language,
      code: code.replace(FILE_NAME, ''),
    };
  });
  const links = text.match(/^The same in [^]*/m)?.[0].matchAll(/\[(\w+)\]\((.*?)#(.*?)\)/g) ?? [];
  return {
    heading,
    files,
    isLive: marks.includes('live') || isWholePage(files[0].code),
    isPhone: marks.includes('phone'),
    at: marks.find((mark) => mark.startsWith('at='))?.slice('at='.length) ?? '/',
    inFrameworks: Array.from(links, ([, label, page, anchor]) => ({ label, page, anchor })),
  };
}
