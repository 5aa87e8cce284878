import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { serveApi } from '../../scripts/demo-sites.js';
import { appPage, COMMAND, linksTo, ORIGIN, project, textOf, USUAL } from '../support/prerender.js';

const POSTS = appPage(`<nav-switch>
  <nav-route path="/">${linksTo('/posts')}</nav-route>
  <nav-route path="posts" fetch="/api/posts?all"><template>[[data]]</template></nav-route>
</nav-switch>`);
const site = (routes, options) => ({ 'site/index.html': appPage(routes, options) });

async function serve(context, handler) {
  const server = await serveApi(handler);
  context.after(server.stop);
  return server.origin;
}
const echo = ({ url }, response) => response.end(JSON.stringify(url));

describe('the command', () => {
  it('has help for each of its options', async (context) => {
    const { status, stdout } = await project(context, {}).start(['prerender', '--help']).ended;
    const options = 'out origin api origins hooks paths no-crawl limit timeout help'.split(' ');
    assert.deepEqual([status, stdout.match(/(?<=^ {2}(-h, )?--)[\w-]+/gm)], [0, options]);
  });

  it('writes the pages with the data of --api, and says so without progress in a log', async (context) => {
    const folder = project(context, { 'site/index.html': POSTS, 'site/css/app.css': '' });
    const { status, stdout, stderr } = await folder.run('--api', `/api=${await serve(context, echo)}`);
    assert.deepEqual(
      [status, stderr, stdout.trim().split('\n').at(-1)],
      [0, '', 'Wrote 2 pages and 3 other files to out.'],
    );
    assert.equal(textOf({ body: folder.read('out/posts.html') }), '/api/posts?all');
  });

  it("puts the path of an API's server in the place of the prefix", async (context) => {
    const folder = project(context, { 'site/index.html': POSTS });
    await folder.run('--api', `/api=${await serve(context, echo)}/v2`);
    assert.equal(textOf({ body: folder.read('out/posts.html') }), '/v2/posts?all');
  });

  it('asks another origin only after --origins, even if the API redirects there', async (context) => {
    let asked = 0;
    const other = await serve(context, (_, response) => response.end(`${++asked}`));
    const api = await serve(context, (_, response) => response.writeHead(302, { Location: other }).end());
    const folder = project(context, { 'site/index.html': POSTS });
    const { stdout } = await folder.run('--api', `/api=${api}`);
    assert.equal(asked, 0);
    assert.ok(
      stdout.includes(`is left to the browser: it asks ${other}, which is not among the origins`),
      stdout,
    );
    await folder.run('--api', `/api=${api}`, '--origins', other);
    assert.equal(textOf({ body: folder.read('out/posts.html') }), '1');
  });

  it('takes named functions from --hooks and data from the folder, and writes times in UTC', async (context) => {
    const folder = project(context, {
      ...site(
        '<nav-route guard="open" fetch="/event.json"><template>[[data.at | time]] [[data.name | shout]]</template></nav-route>',
      ),
      'site/event.json': '\uFEFF{ "at": "2026-03-01T09:30:00Z", "name": "café" }',
      'hooks.mjs':
        'export const guards = { open: () => true }, filters = { shout: (text) => text.toUpperCase() };',
    });
    await folder.run('--hooks', 'hooks.mjs');
    assert.equal(textOf({ body: folder.read('out/index.html') }), '9:30 AM CAFÉ');
  });

  it('makes a page for a route that shares its path with a folder or the API, and none for a link to those', async (context) => {
    const links = `${linksTo('/about', '/posts/1')}<a href="/legal"></a><a href="/docs/"></a><a href="/posts"></a>`;
    const routes =
      '<nav-route path="/"></nav-route><nav-route path="about" html="/about/index.html"></nav-route><nav-route path="posts/:id"></nav-route>';
    const files = { 'site/about/index.html': 'About', 'site/legal.html': '', 'site/docs/index.html': '' };
    const folder = project(context, { ...site(links + routes), ...files });
    const { stdout } = await folder.run('--api', `/posts=${await serve(context, echo)}`);
    assert.match(stdout, /Wrote 3 pages/);
    assert.equal(textOf({ body: folder.read('out/about.html') }), 'About');
  });

  it('reads a page in the encoding that it declares', async (context) => {
    const page = appPage('<nav-route>Café</nav-route>', { head: '<meta charset="windows-1252">' });
    const folder = project(context, { 'site/index.html': Buffer.from(page, 'latin1') });
    await folder.run();
    assert.equal(textOf({ body: folder.read('out/index.html') }), 'Café');
  });

  it('reads a page whose declaration of UTF-8 comes after a long comment', async (context) => {
    const head = `<!--${'licence '.repeat(140)}--><meta charset="utf-8">`;
    const page = appPage('<nav-route>Café</nav-route>', { head });
    assert.ok(page.indexOf('charset') > 1024);
    const folder = project(context, { 'site/index.html': page });
    await folder.run();
    assert.equal(textOf({ body: folder.read('out/index.html') }), 'Café');
  });

  it('lists what it left to the browser, a script that it could not defer, and the hashes of its styles', async (context) => {
    const head = '<script src="/nav-elements.min.js"></script><script>1</script>';
    const folder = project(context, site('<nav-route path=":id" guard="member"></nav-route>', { head }));
    const { status, stdout } = await folder.run('--paths', '/a', '--paths', '/b');
    assert.equal(status, 0);
    assert.match(
      stdout,
      /":id" is left to the browser: the guard "member" is not.*\(At "\/a" and 1 more\.\)/,
    );
    assert.match(stdout, /did not get defer, because an inline script would then run before it/);
    assert.match(stdout, /style-src:\n {2}'sha256-/);
  });

  it(
    'shows progress on a terminal',
    { skip: process.platform !== 'linux' && "it uses Linux's script" },
    async (context) => {
      const folder = project(context, site(`${linksTo('/a', '/b')}<nav-route></nav-route>`));
      const line = [process.execPath, COMMAND, ...USUAL].map((word) => `'${word}'`).join(' ');
      const { stdout } = await folder.start(['-qec', line, '/dev/null'], ['script']).ended;
      assert.match(stdout, /\r2 of 3 {2}\/a.*\r3 of 3 {2}\/b.*Wrote 3 pages/s);
    },
  );
});

describe('the command fails with status 1, and names the page and the cause, for', () => {
  async function fails(folder, args, message) {
    const { status, stderr } = await folder.run(...args);
    assert.match(stderr, message);
    assert.equal(status, 1);
  }

  it('each broken link', (context) =>
    fails(
      project(
        context,
        site(
          `<nav-switch><nav-route path="/">${linksTo('/a', '/b')}</nav-route><nav-route></nav-route></nav-switch>`,
        ),
      ),
      [],
      /"\/a", linked from "\/": status 404\. No route matches.*\n.*"\/b", linked from "\/".*\nNothing was written/,
    ));

  it("a failed load, with no control character of the server's", async (context) => {
    const api = await serve(context, (_, response) => response.end('\x1b[2J'));
    const folder = project(context, { 'site/index.html': POSTS });
    await fails(
      folder,
      ['--api', `/api=${api}`],
      /^Failed: "\/posts", linked from "\/": status 500\..*\ufffd\[2J/,
    );
  });

  it('an API that is not running', async (context) => {
    const { origin, stop } = await serveApi(echo);
    stop();
    const folder = project(context, { 'site/index.html': POSTS });
    await fails(folder, ['--api', `/api=${origin}`], /"\/posts".*gave no answer \(ECONNREFUSED\)/);
  });

  it('an API that was not named', async (context) => {
    const { status, stdout } = await project(context, { 'site/index.html': POSTS }).run();
    assert.equal(status, 1);
    assert.match(stdout, /Nothing answers for "\/api\/posts".*--api/);
  });

  it('a time-out', async (context) => {
    const api = await serve(context, () => undefined);
    const folder = project(context, { 'site/index.html': POSTS });
    await fails(
      folder,
      ['--api', `/api=${api}`, '--timeout', '2000'],
      /"\/posts", linked from "\/": It timed out/,
    );
  });

  it('too many pages', (context) =>
    fails(
      project(context, site(`${linksTo('/a')}<nav-route></nav-route>`)),
      ['--limit', '1'],
      /more than 1 pages.*--limit/,
    ));

  it('a plain link that no route has', (context) =>
    fails(
      project(context, site('<a href="/blog/"></a><nav-route path="/"></nav-route>')),
      [],
      /"\/blog".*rel="external"/,
    ));

  it('a path with the base in it', (context) =>
    fails(
      project(context, site('<nav-route path="a"></nav-route>', { attributes: 'base="/shop"' })),
      ['--paths', '/shop/a'],
      /without the base/,
    ));

  it('an --out that is a file', (context) =>
    fails(project(context, { ...site(''), out: '' }), [], /"out" is a file/));

  it('hash history', (context) =>
    fails(
      project(context, { 'site/index.html': '<nav-root></nav-root>' }),
      [],
      /hash history.*history="browser"/,
    ));

  it('a folder without a page', (context) =>
    fails(project(context, { 'site/a.txt': '' }), [], /"site" has no index.html/));

  it('hooks that would be published', (context) =>
    fails(
      project(context, { ...site(''), 'site/hooks.mjs': '' }),
      ['--hooks', 'site/hooks.mjs'],
      /would be published/,
    ));

  it('hooks that export nothing', (context) =>
    fails(
      project(context, { ...site(''), 'hooks.mjs': 'export const guard = {};' }),
      ['--hooks', 'hooks.mjs'],
      /exports no hooks/,
    ));
});

describe('the command has status 2 for', () => {
  const MISTAKES = {
    'no command': [[], /The one command is prerender/],
    'no --out': [['prerender', 'site', '--origin', ORIGIN], /--out dist/],
    'no --origin': [['prerender', 'site', '--out', 'out'], /--origin https/],
    'an unknown option': [[...USUAL, '--output'], /Unknown option '--output'/],
    'an --api without a server': [[...USUAL, '--api', '/api'], /--api \/api=http/],
    'a --limit that is no number': [[...USUAL, '--limit', 'many'], /--limit takes a whole number/],
  };
  for (const [name, [args, message]] of Object.entries(MISTAKES)) {
    it(name, async (context) => {
      const { status, stderr } = await project(context, {}).start(args).ended;
      assert.match(stderr, message);
      assert.equal(status, 2);
    });
  }
});
