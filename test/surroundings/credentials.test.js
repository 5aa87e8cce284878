import { expect } from '@open-wc/testing';
import { open } from '../support/app.js';
import { notIn } from '../support/engines.js';
import { form, submit } from '../support/forms.js';

const test = notIn('Firefox WebKit', 'they ask the user before they open such a URL');

describe('under a URL with user:password@', () => {
  for (const [name, attributes, head, prefix] of [
    ['hash history', '', '', '/app/#'],
    ['hash history with a <base>', '', '<base href="/app/files/">', '/app/#'],
    ['browser history', 'base="/app"', '', '/app'],
    ['browser history with a <base>', 'history="browser"', '<base href="/app/">', '/app'],
  ]) {
    test(`${name} writes the address, follows anchors, fetches and saves`, async () => {
      const app = await open(
        `${head}<nav-root ${attributes}><nav-link to="/a">A</nav-link><a id="plain" href="${prefix.replace('/app/#', '#')}/b">B</a>
          <nav-route path="a" fetch="/api"><template>[[data.word]]${form('json')}</template></nav-route>
          <nav-route path="b"></nav-route></nav-root>`,
        { at: `http://user:secret@${location.host}/app/`, files: { '/api': '{ "word": "Fetched" }' } },
      );
      const { document } = app;
      expect(document.URL).to.include('user:secret@');
      await app.click('nav-link');
      expect([app.address, app.text.includes('Fetched'), (await submit(app)).ok]).to.eql([
        `${prefix}/a`,
        true,
        true,
      ]);
      await app.click('#plain');
      expect([app.address, app.document === document]).to.eql([`${prefix}/b`, true]);
    });
  }
});
