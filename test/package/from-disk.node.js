import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../scripts/chromium.js';
import { scratch } from '../support/package.js';

it("the README's page works when it is opened from disk, saved as UTF-8 or UTF-16", async (context) => {
  const folder = scratch();
  const browser = await puppeteer.launch(await chromiumOptions());
  context.after(() => browser.close().then(() => rmSync(folder, { recursive: true })));
  copyFileSync('dist/nav-elements.min.js', join(folder, 'nav-elements.min.js'));
  const [, html] = /```html\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'));

  const page = await browser.newPage();
  const logged = [];
  page.on('console', (message) => logged.push(message.text())).on('pageerror', (error) => logged.push(error));
  const heading = () =>
    page.$eval('nav-root', async (root) => {
      await root.navigator.settled;
      return root.querySelector('nav-route:state(active)').innerText;
    });

  for (const encoding of ['utf8', 'utf16le']) {
    const file = join(folder, `${encoding}.html`);
    writeFileSync(file, `\uFEFF${html}`, encoding);
    await page.goto(pathToFileURL(file).href);
    await page.click('[to="/user/7"]');
    await page.reload();
    assert.equal(await heading(), 'User 7');
    await page.click('[action=back]');
    assert.deepEqual([await heading(), logged], ['Home', []]);
  }
});
