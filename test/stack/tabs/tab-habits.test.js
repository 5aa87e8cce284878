import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { openStack, QUICK, screen, scrollerOf, tab, TABS } from '../../support/stacks.js';

const pushedTabs = (attributes, content) =>
  openStack(
    `${screen('/')}<nav-route path="in/*" ${attributes}><template><nav-tabs>${tab('a', content)}${tab('b', content)}</nav-tabs></template></nav-route>`,
  );

describe('tabs', () => {
  test('scroll to the top when the chosen one is chosen again at its root', async () => {
    const app = await openRoot(QUICK + TABS);
    const box = scrollerOf(app.visible('input'));
    box.scrollTop = 300;
    await app.click('nav-link[tab]:state(active)');
    await until(() => box.scrollTop === 0);
    expect(app.stack).to.eql(['/a']);
  });

  test('select what is assigned to selected, and stay put for the same name', async () => {
    const app = await openRoot(QUICK + TABS, { at: '/a/1' });
    const tabs = app.$('nav-tabs');
    tabs.selected = 'a';
    await app.settled();
    expect(app.address).to.equal('/a/1');
    tabs.selected = 'b';
    await app.settled();
    expect([app.address, tabs.selected]).to.eql(['/b', 'b']);
  });

  test('end at the last one assigned, though the one before is slow', async () => {
    const app = await openRoot(QUICK + TABS);
    const tabs = app.$('nav-tabs');
    app.$('[name=b]').loader = () => new Promise(() => {});
    await app.settled();
    tabs.selected = 'b';
    await until(() => app.navigator.pending);
    tabs.selected = 'a';
    await app.settled();
    expect(app.address).to.equal('/a');
  });

  test('take a selected that was assigned before the upgrade', async () => {
    const app = await openRoot(
      `${QUICK}${TABS}<script>document.querySelector('nav-tabs').selected = 'c'</script><script src="/dist/nav-elements.full.min.js"></script>`,
      { head: '' },
    );
    await until(() => app.address === '/c');
    expect(app.$('nav-tabs').selected).to.equal('c');
  });

  for (const [attributes, path] of [
    ['keep-alive', '/in/b'],
    ['', '/in/a'],
  ]) {
    test(`in a route with "${attributes}" open at ${path} after a pop, and at the first after clear()`, async () => {
      const app = await pushedTabs(attributes);
      await app.go('/in');
      await app.$('nav-tabs').select('b');
      await app.navigator.pop();
      await app.go('/in');
      expect(app.address).to.equal(path);
      await app.navigator.pop();
      await app.navigator.clear();
      await app.go('/in');
      expect(app.address).to.equal('/in/a');
    });
  }

  test("that were pushed have a back button on each tab's root", async () => {
    const app = await pushedTabs('', '<nav-bar></nav-bar>');
    await app.go('/in/b');
    await app.still();
    expect(app.visible('[part=back]').textContent).to.include('Title of /');
    await app.click('[part=back]');
    expect(app.stack).to.eql(['/']);
  });
});
