import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, once, open, test } from '../support/app.js';
import { ECHO } from '../support/pages.js';

const APP = `
  <nav-stack>
    <nav-route path="sheet" presentation="sheet" page-title="Sheet"><template><nav-bar></nav-bar></template></nav-route>
    <nav-route>
      <nav-tabs>
        <nav-tab name="a"><template><nav-link to="/b/1">Link</nav-link></template></nav-tab>
        <nav-tab name="b"><nav-switch transition="fade">
          <nav-route path=":id(\\d)" src="/lazy.js"><template><p title="[[params.id]]">Item [[params.id]]</p></template></nav-route>
          <nav-route></nav-route>
        </nav-switch></nav-tab>
      </nav-tabs>
    </nav-route>
  </nav-stack>`;

describe('everything works', () => {
  test('under a strict Content Security Policy with Trusted Types', async () => {
    const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const app = await open(`<nav-root history="browser">${APP}</nav-root>`, {
      headers,
      files: { '/lazy.js': '' },
    });
    await app.click('nav-link');
    expect(app.text).to.equal('a b Item 1');
    await app.go('/sheet');
    await app.still();
    const answer = app.library.showAlert(app.root, { title: 'Note', buttons: [{ label: 'Fine', value: 1 }] });
    await app.click('[part~=button]');
    await app.click('[part=close]');
    expect([await answer, app.address]).to.eql([1, '/b/1']);
  });

  for (const mode of ['hash', 'browser']) {
    test(`in a sandboxed frame, where storage is blocked, with ${mode} history`, async () => {
      const journey = async () => {
        const { navigator } = document.querySelector('nav-root');
        const seen = [];
        for (const move of [
          () => navigator.navigate('/a'),
          () => navigator.navigate('/b'),
          () => navigator.goBack(),
        ]) {
          seen.push((await move()).status, document.querySelector('nav-route').innerText);
        }
        parent.postMessage(seen, '*');
      };
      const frame = `<script>onerror = console.error = (error) => parent.postMessage(String(error), '*')</script>${FULL_SCRIPT}
        <nav-root history="${mode}">${ECHO}</nav-root><script>onload = () => setTimeout(${journey})</script>`;
      const app = await open('', { files: { '/frame': frame } });
      app.document.body.innerHTML = '<iframe sandbox="allow-scripts" src="/frame"></iframe>';
      expect((await once(app.window, 'message')).data).to.eql(['done', '/a', 'done', '/b', 'done', '/a']);
    });
  }

  test('with storage full or holding nonsense', async () => {
    const app = await open(`<nav-root>${ECHO}</nav-root>`, {
      setup: () => sessionStorage.length || sessionStorage.setItem('nav-elements:scroll:1', '[["a",7]]'),
    });
    for (let size = 2 ** 22, key = 0; size >= 1; key++) {
      try {
        app.window.sessionStorage.setItem(key, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    await app.go('/a');
    await app.reload();
    await app.back();
    expect(app.text).to.equal('/');
  });

  test('past a listener or subscriber that throws', async () => {
    const app = await open(`<nav-root>${ECHO}</nav-root>`, {
      setup: () => {
        const root = document.querySelector('nav-root');
        root.addEventListener('nav-change', ({ detail }) => detail.action === 'push' && JSON.parse('{'));
        root.navigator.subscribe(({ path }) => path === '/a' && JSON.parse('{'));
      },
    });
    const seen = [];
    app.navigator.subscribe(({ path }) => seen.push(path));
    expect([await app.go('/a'), app.text, seen, app.takeErrors().length]).to.eql([
      'done',
      '/a',
      ['/', '/a'],
      2,
    ]);
  });

  for (const type of ['nav-change', 'nav-enter', 'nav-leave']) {
    test(`when a ${type} listener navigates`, async () => {
      const app = await open(
        '<nav-root history="browser"><nav-route path="/">Home</nav-route><nav-route path=":name"><template>[[path]]</template></nav-route></nav-root>',
      );
      app.document.addEventListener(type, () => app.go('/b'), { capture: true, once: true });
      await app.go('/a');
      await app.settled();
      const changes = app.events.flatMap(({ detail }) => detail.currentPath ?? []);
      expect([app.text, app.address, app.stack, changes]).to.eql([
        '/b',
        '/b',
        ['/', '/a', '/b'],
        ['/', '/a', '/b'],
      ]);
    });
  }

  test('after an address of a million characters', async () => {
    const app = await open(`<nav-root><nav-link to="/x"></nav-link>${ECHO}</nav-root>`, { at: '/#/a' });
    await app.type(`#${'/x'.repeat(450_000)}`);
    expect([app.text, app.address, app.takeErrors()]).to.eql(['/a', '/#/a', ['too-long']]);
  });
});
