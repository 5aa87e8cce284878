import { expect } from '@open-wc/testing';
import { test } from '../../support/app.js';
import { css, json, openPrerendered, watchFrames, WITH_FETCHER } from '../../support/prerendered.js';

const APP = `<nav-tabs side="600px">
  <nav-tab path="mail/*" label="Mail"><nav-stack split="560px">
    <nav-route path="" page-title="Inbox" fetch="/api">
      <nav-bar></nav-bar><template each="data"><p><nav-link to="/mail/[[item]]">Letter [[item]]</nav-link></p></template>
    </nav-route>
    <nav-route path="new" presentation="sheet" page-title="New"><nav-bar></nav-bar><p>Write</p></nav-route>
    <nav-route path=":id" page-title="Letter"><template><nav-bar></nav-bar><p>Text [[params.id]]</p></template></nav-route>
  </nav-stack></nav-tab>
  <nav-tab path="settings" label="Settings"><p>Options</p></nav-tab>
</nav-tabs>`;
const SHEET = '<link rel="stylesheet" href="/app.css">';
const files = { '/api': json([1, 2]), '/app.css': css('body { margin: 0 } nav-tabs { height: 100vh }') };

function boxesOf(app) {
  return app
    .$$('p, nav-bar')
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .map((element) => Object.values(element.getBoundingClientRect().toJSON()).map(Math.round).join());
}

describe('stacks, sheets, tabs and bars are where they will be before the script, under a strict policy:', () => {
  const head = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">${SHEET}`;
  for (const size of [
    [500, 500],
    [760, 500],
  ]) {
    for (const at of ['/mail', '/mail/2', '/mail/new', '/settings']) {
      test(`${at}, ${size[0]} pixels wide`, async () => {
        const app = await openPrerendered(APP, { at, files, head, size, ...WITH_FETCHER });
        await app.frame();
        const frames = watchFrames(app, () => `${app.text} ${boxesOf(app).join(' ')}`);
        await app.takeOver();
        await app.still();
        const [served, ...later] = await frames();
        expect(served).to.match(/Settings.* \d+,/);
        expect(later).to.eql([], served);
      });
    }
  }

  test('sent as a header, with the hashes of its styles', async () => {
    async function headers(pages) {
      const styles = Object.values(pages).flatMap(
        (page) => page.match(/(?<=<style[^>]*>).*?(?=<\/style>)/gs) ?? [],
      );
      const digests = await Promise.all(
        styles.map((text) => crypto.subtle.digest('SHA-256', new TextEncoder().encode(text))),
      );
      const hashes = digests.map(
        (digest) => `'sha256-${btoa(String.fromCharCode(...new Uint8Array(digest)))}'`,
      );
      const policy = `default-src 'self'; style-src 'self' ${[...new Set(hashes)].join(' ')}; require-trusted-types-for 'script'`;
      return { 'Content-Security-Policy': policy };
    }
    const app = await openPrerendered(APP, { at: '/mail/2', files, head: SHEET, headers, size: [500, 500] });
    const served = boxesOf(app);
    await app.takeOver();
    expect(boxesOf(app)).to.eql(served);
    await app.click(app.visible('[part=back]'));
    expect(app.address).to.equal('/mail');
  });
});

describe('before the script', () => {
  test('the back button and the tabs are links', async () => {
    const paths = ['/mail/2', '/mail', '/settings'];
    const app = await openPrerendered(APP, { at: '/mail/2', paths, files, head: SHEET, size: [500, 500] });
    await app.click(app.visible('[part=back]'), { settle: false });
    await app.served('/mail');
    await app.click(app.visible('a', 'Settings'), { settle: false });
    await app.served('/settings');
    expect([app.text.includes('Options'), app.library]).to.eql([true, undefined]);
  });

  const LINKS =
    '<nav-link to="/" active-class="here">Home</nav-link> <nav-link to="/b" active-class="here">B</nav-link><nav-route path="/"></nav-route>';
  const RULES = {
    ':state()': 'nav-link:state(active) { color: rgb(0, 128, 0) }',
    ':state() in a media query':
      '@media (min-width: 1px) { nav-link:state(active) { color: rgb(0, 128, 0) } }',
    '::part(anchor)': 'nav-link:state(active)::part(anchor) { color: rgb(0, 128, 0) }',
    'active-class': '.here { color: rgb(0, 128, 0) } a { color: red }',
  };
  for (const [name, rules] of Object.entries(RULES)) {
    test(`the app's rules with ${name} apply as they will afterwards`, async () => {
      const app = await openPrerendered(LINKS, { head: SHEET, files: { '/app.css': css(rules) } });
      const colours = () => app.$$('a').map((anchor) => app.window.getComputedStyle(anchor).color);
      const served = colours();
      await app.takeOver();
      expect([served[0], served]).to.eql(['rgb(0, 128, 0)', colours()]);
      await app.go('/b');
      expect(colours()).to.eql(served.toReversed());
    });
  }

  test('a style sheet with a relative URL is read for a deep page too', async () => {
    const head = '<link rel="stylesheet" href="app.css">';
    const sheet = css('nav-route:not(:defined) { display: none }');
    const app = await openPrerendered('<nav-route>Deep</nav-route>', {
      at: '/a/b',
      head,
      files: { '/app.css': sheet },
    });
    expect(app.text).to.equal('Deep');
  });

  test('cloak.css hides no route that is to show', async () => {
    const routes =
      '<nav-switch><nav-route path="/">Home</nav-route><nav-route>Other</nav-route></nav-switch>';
    const app = await openPrerendered(routes, { head: '<link rel="stylesheet" href="/dist/cloak.css">' });
    const frames = watchFrames(app);
    await app.takeOver();
    expect(await frames()).to.eql(['Home']);
  });

  for (const tag of ['nav-switch', 'nav-stack']) {
    test(`an entrance in a <${tag}> plays, and does not play again at take-over`, async () => {
      const rules = 'p { animation: enter 50ms } @keyframes enter { from { opacity: 0 } }';
      const routes = `<${tag}><nav-route path="/" fetch="/api"><template><p>Hello</p></template></nav-route></${tag}>`;
      const app = await openPrerendered(routes, {
        head: SHEET,
        files: { ...files, '/app.css': css(rules) },
        ...WITH_FETCHER,
      });
      await Promise.all(app.animations.map(({ finished }) => finished));
      const opacities = watchFrames(app, () => app.window.getComputedStyle(app.$('p')).opacity);
      await app.takeOver();
      expect(await opacities()).to.eql(['1']);
    });
  }
});
