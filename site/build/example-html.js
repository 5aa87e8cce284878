// The markup of a run of code blocks: plain code, or an example with its tabs and its preview.
import { posix } from 'node:path';
import { formsOf } from '../examples/forms.js';
import { escapeHtml, highlight } from '../examples/highlight.js';
import { anchorOf, examplesIn } from '../examples/parse.js';

const frameworkOf = (file) => /^docs\/frameworks\/(\w+)/.exec(file)?.[1];

/** `id` is unique in the page. */
export async function exampleHtml(example, id, page, pages) {
  const tabs = tabsOf(example, page, pages);
  if (!tabs.length) return filesHtml(example.files, { framework: frameworkOf(page.file) });

  const { heading, isLive, isPhone, at } = example;
  const title = escapeHtml(`Example: ${heading.replaceAll('`', '')}`);
  const radios = tabs.map(
    ({ label }, index) =>
      `<label><input type="radio" name="${id}" value="${label}" autocomplete="off"${index ? '' : ' checked'}>${label}</label>`,
  );
  const panels = tabs.map(async ({ files, framework }) => {
    const mark = framework ? ` data-framework="${framework}"` : '';
    return `<div class="panel"${mark}>${await filesHtml(files, { framework, isLive })}</div>`;
  });
  return `<code-example class="${isPhone ? 'phone' : ''}" data-at="${at}" data-title="${title}">
<div class="source">${tabs.length > 1 ? `<div class="tabs" role="radiogroup" aria-label="${title}">${radios.join('')}</div>` : ''}
<div class="panels">${(await Promise.all(panels)).join('')}</div></div>${isLive ? PREVIEW : ''}</code-example>`;
}

const PREVIEW = `<div class="preview needs-script"><div class="browser"><div class="toolbar">
<button class="back" aria-label="Back">←</button><button class="forward" aria-label="Forward">→</button>
<button class="reload" aria-label="Reload">↻</button>
<input class="address" aria-label="Address" autocomplete="off" autocapitalize="off" spellcheck="false">
</div><div class="screen"></div></div><p class="problems" role="status"></p></div>`;

function tabsOf(example, page, pages) {
  const framework = frameworkOf(page.file);
  if (framework) return example.isLive ? [{ framework, files: example.files }] : [];
  const others = example.inFrameworks.map(({ label, page: link, anchor }) => {
    const file = posix.join(posix.dirname(page.file), link);
    const same = examplesIn(pages.find((other) => other.file === file)?.markdown ?? '').find(
      ({ heading, isLive }) => isLive && anchorOf(heading) === anchor,
    );
    if (!same) throw new Error(`${page.file} links to ${link}#${anchor}, which has no live example.`);
    return { label, framework: frameworkOf(file), files: same.files };
  });
  return [...formsOf(example), ...others];
}

async function filesHtml(files, { framework, isLive }) {
  const blocks = files.map(async ({ name = '', language, code }) => {
    if (framework === 'angular' && language === 'ts') language = 'angular-ts';
    const hint = isLive ? '<small class="needs-script">Edit the code to try a change</small>' : '';
    const reset = isLive ? '<button class="reset" hidden>Reset</button>' : '';
    return `<div class="file" data-name="${name}" data-language="${language}">
<div class="caption"><span>${name}</span>${hint}${reset}<button class="copy needs-script">Copy</button></div>
<div class="scroller" tabindex="0"><div class="layers"><pre><code>${await highlight(code, language)}</code></pre></div></div></div>`;
  });
  return (await Promise.all(blocks)).join('');
}
