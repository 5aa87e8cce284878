// Ports a small app from @vaadin/router by the steps of docs/migrating.md, and makes one journey through both.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { bundle, useExamples, visitApp } from '../support/examples.js';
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

it('it works with the lean entries, which bring no lit-html', async () => {
  const lean = `import 'nav-elements/lean';
    import 'nav-elements/features/anchors';
    import { defineGuard } from 'nav-elements/features/loading';`;
  const ported = steps.reduce((app, diff) => applyDiff(app, diff, 2), before);
  assert.doesNotMatch(await bundle(lean), /lit-html/);
  await travel(ported.replace(/import .* from 'nav-elements';/, lean));
});

it('display: contents keeps a flex layout, and a final slash stays only where the page was opened with it', () =>
  visitApp(
    {
      body: `<style>body { display: flex } nav-root, nav-switch, nav-route { display: contents }</style>
        <nav-root history="browser"><nav-link to="/other/">Other</nav-link>
        <nav-switch><nav-route path="about"><h1>About</h1></nav-route><nav-route><h1>Other</h1></nav-route></nav-switch></nav-root>`,
      script: `import 'nav-elements';`,
      at: '/about/',
    },
    async ({ see, click, until }) => {
      await see('About');
      await until(
        () => [location.pathname, document.querySelector('nav-root').navigator.path],
        ['/about/', '/about'],
      );
      await until(() => document.querySelector('h1').offsetLeft > 20, true);
      await click('Other[role="link"]', 'Other');
      await until(() => location.pathname, '/other');
    },
  ));
