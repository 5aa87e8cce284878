// Checks that the examples of filters, fragments, named data and forms show what their text says.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { openRoot, test, until } from '../support/app.js';
import { notIn } from '../support/engines.js';
import { submit } from '../support/forms.js';
import { json } from '../support/templates.js';
import { SAMPLE_DATA } from './sample-data.js';

const manual = await executeServerCommand('manual', {});
const sectionOf = (page, heading) =>
  manual[`docs/${page}.md`].split(/^##? /m).find((text) => text.startsWith(heading));
const blockOf = (section, kind) => section.split(`\`\`\`${kind}\n`)[1]?.split('```')[0] ?? '';

function openExample(page, heading, files) {
  const section = sectionOf(page, heading);
  const script = blockOf(section, 'js').replace(/^import (\{.*\}) from .*/m, 'const $1 = NavElements;');
  return openRoot(blockOf(section, 'html'), {
    files: { ...SAMPLE_DATA, ...files },
    setup: `() => { ${script} }`,
  });
}

describe('in the manual', () => {
  const SHOWN = [
    ['filters', 'Filters', 'Ordered on March 5, 2024, for €1,234.50. Note: none It is on its way. Cancel'],
    ['filters', 'Your own', '2 items'],
    ['templates', 'Fragments', 'A question from Anonymous B : Yes Anonymous : Thanks'],
    ['templates', 'Data with a name', 'Hello, A. A has 2 messages.'],
    [
      'templates',
      'Data with a name',
      'Hello, visitor. Sign in to see your messages.',
      { '/api/user': { status: 401 } },
    ],
    [
      'loading',
      'Data that may fail',
      'A post The tags are not available.',
      { '/api/posts': json([{ title: 'A post' }]), '/api/tags': { status: 500 } },
    ],
  ];
  for (const [page, heading, text, files] of SHOWN) {
    test(`"${heading}" shows: ${text}`, async () => {
      const app = await openExample(page, heading, files);
      await until(() => app.text === text, `${text}, but ${app.text}`);
    });
  }

  test('the select has the option of the data', async () => {
    const app = await openExample('templates', 'Choosing an option');
    expect(app.$('select').value).to.equal('sent');
  });

  test('the structured form sends the JSON that is printed', async () => {
    const app = await openExample('forms', 'Nested JSON', { '/api/save': '{}' });
    await submit(app);
    const [, printed] = /This sends `(.*?)`/.exec(sectionOf('forms', 'Nested JSON'));
    expect(JSON.parse((await app.received())[0].body)).to.eql(JSON.parse(printed));
  });

  test('the error stands beside its field, which has the focus', async () => {
    const app = await openExample('forms', 'Errors beside', {
      '/api/save': json({ title: 'Too short.' }, 422),
    });
    await submit(app);
    expect([app.text, app.focused.name]).to.eql(['Title Too short. Save Not saved.', 'title']);
  });

  const withCache = notIn('WebKit', 'under automation it has no HTTP cache');
  withCache(
    'the cache header gives old data at once, the new on the next visit, and the latest on a refresh',
    async () => {
      const [name, value] = blockOf(sectionOf('recipes', 'How do I make a repeat'), 'http')
        .trim()
        .split(': ');
      const url = `/list-${Math.random()}`;
      // With an age, the first answer is already past its ten seconds.
      const answer = (body, Age = '0') => ({ [url]: { body, headers: { [name]: value, Age } } });
      const app = await openRoot(
        `<nav-route path="list" fetch="${url}"><template>[[data]]</template></nav-route>`,
        { at: '/list', files: answer('1', '60') },
      );
      const visitAgain = async () => (await app.go('/'), await app.go('/list'), app.text);
      await app.serve(answer('2'));
      expect(await visitAgain()).to.equal('1');
      await until(async () => (await visitAgain()) === '2');
      // Each visit that still got the old answer has the browser ask again. None of those requests may be under way.
      const asked = async () => (await app.requestsFor(url)).length;
      for (let before; before !== (before = await asked());)
        await new Promise((done) => setTimeout(done, 500));
      await app.serve(answer('3'));
      expect(await visitAgain()).to.equal('2');
      await app.navigator.refresh();
      expect(app.text).to.equal('3');
    },
  );
});
