// Ports a small app from @vaadin/router by the steps of docs/migrating.md, and makes one journey through both.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { useExamples, visitApp } from '../support/examples.js';
import { applyDiff, blocksIn } from '../support/manual.js';

useExamples();

const [before] = blocksIn('docs/migrating.md', 'text');
const steps = blocksIn('docs/migrating.md', 'diff');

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
  const ported = steps.reduce((app, diff) => applyDiff(app, diff, 2), before);
  assert.doesNotMatch(ported, /vaadin/);
  return travel(ported);
});
