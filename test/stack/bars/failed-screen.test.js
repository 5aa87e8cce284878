import { expect } from '@open-wc/testing';
import { test } from '../../support/app.js';
import { openStack, screen } from '../../support/stacks.js';

async function openFailing(attributes, content = '', at) {
  const app = await openStack(
    `${screen('/', '', '<nav-bar></nav-bar>')}<nav-route path="item/:id" ${attributes}><template><nav-bar></nav-bar></template>${content}</nav-route>`,
    { at, files: { '/api': { status: 500, body: '' } } },
  );
  if (!at) await app.go('/item/7');
  await app.still();
  expect(app.takeErrors()).to.eql(['load-failed']);
  return app;
}

describe('a pushed screen that fails', () => {
  for (const [name, attributes, title] of [
    ['its title', 'page-title="Item [[params.id]]"', 'Item 7'],
    ['a plain title if its own needs data', 'page-title="[[data.name]] – Shop"', 'Error'],
    ['a plain title if its own needs named data', 'as="post" page-title="[[post.name]] – Blog"', 'Error'],
    ['a plain title if it has none', '', 'Error'],
  ]) {
    for (const at of [undefined, '/item/7']) {
      test(`has a back button and ${name}${at ? ', by a deep link too' : ''}`, async () => {
        const app = await openFailing(`fetch="/api" ${attributes}`, '', at);
        expect(app.text).to.equal(`Title of / ${title} This page could not be loaded.`);
        await app.click('[part=back]');
        expect(app.address).to.equal('/');
      });
    }
  }

  test("gives the page its title, and the focus to the bar's heading", async () => {
    const app = await openFailing('fetch="/api" page-title="Item"');
    expect([app.document.title, app.focused.localName]).to.eql(['Item', 'h1']);
  });

  test('has no second bar inside a layout that has one', async () => {
    const inner = '<nav-stack><nav-route path="" page-title="In" fetch="/api"></nav-route></nav-stack>';
    const app = await openStack(
      `${screen('/')}<nav-route path="in/*"><template><nav-bar></nav-bar>${inner}</template></nav-route>`,
      { files: { '/api': { status: 500, body: '' } } },
    );
    await app.go('/in');
    expect([app.$$('nav-bar').length, app.takeErrors()]).to.eql([1, ['load-failed']]);
  });

  for (const slot of [
    '<template slot="error"><nav-bar></nav-bar>Sorry</template>',
    '<div slot="error"><nav-bar></nav-bar>Sorry</div>',
    '<p slot="error">Sorry</p>',
  ]) {
    test(`has one bar with ${slot}, and one once it loads`, async () => {
      const app = await openFailing('fetch="/api" page-title="Item"', slot);
      expect(app.text).to.equal('Title of / Item Sorry');
      await app.serve({ '/api': '{}' });
      await app.navigator.refresh();
      expect(app.text).to.equal('Title of / Item');
    });
  }
});
