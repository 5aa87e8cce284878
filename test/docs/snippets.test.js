// Runs the manual's code that is no live example. "Talking to your server" has a file of its own.
import { expect } from '@open-wc/testing';
import { withScriptTag } from '../../site/examples/forms.js';
import * as testing from '../../src/testing.ts';
import { FULL_SCRIPT, open, openRoot, test, until } from '../support/app.js';
import { notIn } from '../support/engines.js';
import { ECHO } from '../support/pages.js';
import { json } from '../support/templates.js';
import { exampleAt, EXAMPLES, MANUAL, openExample } from './examples.js';

const codeOf = (id) => exampleAt(id).files[0].code;
const POST = { '/api/posts/1': json({ title: 'A post' }), '/pages/post.html': '<h1>[[data.title]]</h1>' };

describe('in the manual', () => {
  for (const { id, files } of EXAMPLES.filter(({ files }) => files[0].code.includes('// →'))) {
    test(`${id} gives the values in its comments`, async () => {
      const app = await openRoot(ECHO);
      const script = withScriptTag(files[0].code).replace(/^(.*); \/\/ → (.*)$/gm, 'check($1, $2);');
      const check = (actual, expected) => expect(JSON.stringify(actual)).to.equal(JSON.stringify(expected));
      await app.window.eval(`async ({ ${Object.keys(testing)} }, check) => { ${script} }`)(testing, check);
    });
  }

  test('each call in the table of stacks leaves what the table says', async () => {
    const rows = [...MANUAL['docs/stacks.md'].matchAll(/^\| `(nav\..*?)` +\| (.*?) +\|/gm)];
    const app = await openRoot(`<nav-stack transition="none">${ECHO}</nav-stack>`);
    for (const [, call, paths] of rows) {
      await app.navigator.setStack(['/', '/cart', '/pay']);
      await app.window.eval(`(nav) => ${call}`)(app.navigator);
      expect(app.stack.map((path) => `\`${path}\``).join(', '), call).to.equal(paths);
    }
    expect(rows).to.have.lengthOf.above(5);
  });

  test('each relative path leads where the table of links says', async () => {
    const rows = [...MANUAL['docs/links.md'].matchAll(/^\| `(\S+)` +\| `(\S+)` +\| `(\S+)`/gm)];
    const app = await openRoot('<nav-route path="mail/*"><nav-link>Link</nav-link></nav-route>');
    const link = app.$('nav-link');
    for (const [, to, ...expected] of rows) {
      const reached = [];
      for (const follow of [() => app.click(link), () => app.go(to)]) {
        link.to = to;
        await app.go('/mail/7');
        await follow();
        reached.push(app.address);
      }
      expect(reached, to).to.eql(expected);
    }
    expect(rows).to.have.lengthOf(3);
  });

  test('a route describes its page', async () => {
    const app = await openExample(exampleAt('page#describe-a-page-for-search-engines'), { files: POST });
    await app.click('nav-link');
    expect([app.$('[name=description]').content, app.$('[property="og:image"]').content]).to.eql([
      'About A post',
      `${location.origin}/covers/1.png`,
    ]);
  });

  test('the page with preload tags shows', async () => {
    const app = await openExample(exampleAt('templates#make-the-first-view-quicker'), { files: POST });
    expect(app.text).to.equal('A post');
  });

  test('the features that are chosen one by one work together', async () => {
    const script = codeOf('features#choose-features-one-by-one')
      .replace('nav-elements/lean', '/dist/lean.js')
      .replace(/nav-elements(\/features\/\w+)/g, '/dist$1/index.js');
    const app = await open(
      `<nav-root><nav-route path="admin" guard="signed-in"></nav-route>
        <nav-route path="sign-in" page-title="Sign in"></nav-route></nav-root>`,
      { head: `<script type="module">${script}</script>` },
    );
    await app.go('/admin');
    expect([app.address, app.window.document.title]).to.eql(['/#/sign-in', 'Sign in']);
  });

  test('`debug` logs', async () => {
    const app = await openExample(exampleAt('devtools#log-to-the-console-instead'));
    await app.go('/next');
    expect(app.infos.join()).to.include('/next');
  });

  test('a video is paused when its page is left', async () => {
    const app = await openExample(exampleAt('recipes#stop-a-video-when-its-page-is-left'));
    const video = app.$('video');
    video.play().catch(() => {});
    expect(video.paused).to.equal(false);
    await app.go('/next');
    expect(video.paused).to.equal(true);
  });

  test('the style for stacks fills the window, and that for dark pages sets the scheme', async () => {
    const head = `${FULL_SCRIPT}<style>${codeOf('stacks#stacks')}${codeOf('theming#make-a-dark-page')}</style>`;
    const app = await open(`<nav-root><nav-stack>${ECHO}</nav-stack></nav-root>`, { head });
    const { top, height } = app.$('nav-stack').getBoundingClientRect();
    expect([top, Math.round(height), app.window.getComputedStyle(app.root).colorScheme]).to.eql([
      0,
      app.window.innerHeight,
      'light dark',
    ]);
  });

  const withCache = notIn('WebKit', 'under automation it has no HTTP cache');
  withCache(
    'the cache header gives old data at once, the new on the next visit, and the latest on a refresh',
    async () => {
      const [name, value] = codeOf('recipes#make-a-repeat-visit-instant').trim().split(': ');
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
