// Opens every page without script, and narrow and dark. One page of each kind is also opened wide and light.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readPages } from '../../site/build/pages.js';
import { examplesIn } from '../../site/examples/parse.js';
import { axeFindings, useSite, visit } from '../support/site.js';

useSite();

const SETTINGS = { 'wide and light': {}, 'narrow and dark': { width: 360, scheme: 'dark' } };
const KINDS = ['/', '/routes', '/reference', '/elements/nav-route', '/frameworks/react', '/performance'];
const scrollsSideways = (page) => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);

for (const { path, title, markdown } of readPages()) {
  describe(path, () => {
    it('reads without script, with its code as it is written', () =>
      visit(path, { hasScript: false }, async (page) => {
        const { heading, code } = await page.evaluate(() => ({
          heading: document.querySelector('h1').innerText,
          code: Array.from(document.querySelectorAll('pre'), ({ textContent }) => textContent).join(''),
        }));
        const lines = examplesIn(markdown).flatMap(({ files }) =>
          files.flatMap((file) => file.code.split('\n')),
        );
        const missing = lines.filter((line) => !code.includes(line.replace('// With the script tag: ', '')));
        assert.deepEqual([heading, missing], [title, []]);
      }));

    for (const [name, settings] of Object.entries(SETTINGS).slice(KINDS.includes(path) ? 0 : 1)) {
      it(`has nothing for axe-core to find, ${name}`, () =>
        visit(path, settings, async (page) => {
          assert.deepEqual([await axeFindings(page), await scrollsSideways(page)], [[], false]);
        }));
    }
  });
}

for (const path of ['/search?q=sheet', '/search']) {
  for (const [name, settings] of Object.entries(SETTINGS)) {
    it(`${path} has nothing for axe-core to find, ${name}`, () =>
      visit(path, settings, async (page) => {
        await page.waitForSelector(path.includes('?') ? '.results li' : '[name=q]');
        assert.deepEqual([await axeFindings(page), await scrollsSideways(page)], [[], false]);
      }));
  }
}
