// Ports a small app from @vaadin/router by the steps of docs/migrating.md, and makes one journey through both.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { useExamples, visitApp } from '../support/examples.js';

useExamples();

const manual = readFileSync('docs/migrating.md', 'utf8');
const [before, ...steps] = Array.from(manual.matchAll(/```(?:diff|text)\n(.*?)```/gs), ([, code]) => code);

/** Each run of `-` lines gives way to the `+` lines after it. */
function apply(app, diff) {
  const bare = (lines) => lines.replace(/^[-+] ?/gm, '');
  for (const [, removed, added] of diff.matchAll(/((?:^-.*\n)+)((?:^\+.*\n)*)/gm)) {
    assert.ok(app.includes(bare(removed)), `The app has no such lines:\n${removed}`);
    app = app.replace(bare(removed), () => bare(added));
  }
  return app;
}

function travel(app) {
  const [, body, script] = /(.*)<script type="module">(.*)<\/script>/s.exec(app);
  const quiet = '<script>Vaadin = { developmentMode: false }</script>';
  return visitApp({ body: quiet + body, script }, async ({ page, see, click, until }) => {
    await see('Home');
    await page.evaluate(() => (window.isSamePage = true));
    await click('User 1', 'User 1');
    await click('User 2', 'User 2');
    await click('Admin', 'Home');
    await page.evaluate(() => (sessionStorage.admin = 'yes'));
    await click('Admin', 'Admin');
    await click('Lost', 'Not found');
    await click('Old link', 'User 3');
    await until(() => [location.pathname, window.isSamePage], ['/user/3', true]);
  });
}

it('the app works with @vaadin/router', () => travel(before));

it('it works the same after the steps', () => {
  const ported = steps.reduce(apply, before);
  assert.doesNotMatch(ported, /vaadin/);
  return travel(ported);
});
