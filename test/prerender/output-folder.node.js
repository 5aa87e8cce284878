import assert from 'node:assert/strict';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { serveApi } from '../../scripts/demo-sites.js';
import { appPage, linksTo, ORIGIN, project, USUAL } from '../support/prerender.js';

const linking = (...paths) => ({ 'site/index.html': appPage(`${linksTo(...paths)}<nav-route></nav-route>`) });
const failing = (url) => ({
  'site/index.html': appPage(
    `${linksTo('/new', '/last')}<nav-route></nav-route><nav-route path="last" fetch="${url}"></nav-route>`,
  ),
});
const ALWAYS = ['.nav-elements.json', '404.html', 'index.html', 'sitemap.xml'];
const andAlways = (...names) => [...ALWAYS, ...names].sort();

describe('the output folder', () => {
  it('gets the other files, but no dotfile and nothing that a symbolic link reaches outside', async (context) => {
    const folder = project(context, {
      ...linking(),
      'site/img/a.svg': 'A',
      'site/.env': 'secret',
      'site/.git/config': 'secret',
      'private/key': 'secret',
    });
    const links = {
      inside: 'img/a.svg',
      key: '../private/key',
      private: '../private',
      env: '.env',
      loop: '.',
      broken: 'none',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder.root, 'site', name));
    const { stdout } = await folder.run();
    assert.deepEqual(folder.list('out'), andAlways('img/a.svg', 'inside'));
    assert.match(stdout, /"key" is not copied/);
  });

  it('gets nothing through a page that fetches a dotfile or a file outside', async (context) => {
    const routes = ['/.env', '/..%2Fkey.json']
      .map((url) => `<nav-route optional fetch="${url}"></nav-route>`)
      .join('');
    const folder = project(context, {
      'site/index.html': appPage(routes),
      'site/.env': '"secret"',
      'key.json': '"secret"',
    });
    assert.equal((await folder.run()).status, 0);
    assert.doesNotMatch(folder.read('out/index.html'), /secret/);
  });

  it('is the only place that is written to', async (context) => {
    const folder = project(context, linking('/..%2F..%2Fx', '/%2e%2e/y', `/${'z'.repeat(300)}`));
    const { status, stdout } = await folder.run();
    assert.deepEqual(
      [status, folder.list('.')],
      [0, [...andAlways('y.html').map((name) => `out/${name}`), 'site/index.html']],
    );
    assert.match(stdout, /"\/\.\.%2F\.\.%2Fx", linked from "\/": It gets no file/);
  });

  it('is not left through a symbolic link in it', async (context) => {
    const folder = project(context, { ...linking('/posts/1'), 'out/keep': '', 'private/key': '' });
    symlinkSync('../private', join(folder.root, 'out/posts'));
    symlinkSync('../private/key', join(folder.root, 'out/index.html'));
    const { status, stderr } = await folder.run();
    assert.match(stderr, /"posts\/1.html" can't be written, because its folder is a symbolic link/);
    folder.write(linking());
    await folder.run();
    assert.deepEqual([status, folder.contents('private')], [1, { key: '' }]);
  });

  it('may lie in the site, and is then not copied into itself', async (context) => {
    const folder = project(context, linking());
    for (let round = 0; round < 2; round++) await folder.run('--out', 'site/dist');
    assert.deepEqual(folder.list('site/dist'), ALWAYS);
  });

  it('may not be the site, hold it, or be a part of it', async (context) => {
    const source = { ...linking(), 'site/docs/index.html': 'Mine' };
    const folder = project(context, source);
    for (const out of ['site', '.', 'site/docs']) {
      const { stderr } = await folder.start(['prerender', 'site', '--out', out, '--origin', ORIGIN]).ended;
      assert.match(stderr, /would overwrite the site/);
    }
    assert.deepEqual(folder.contents('.'), source);
  });

  it('loses the pages that are gone, and nothing that someone else wrote or changed', async (context) => {
    const folder = project(context, { ...linking('/gone/deep', '/edited'), 'out/CNAME': 'example.com' });
    await folder.run();
    folder.write({ ...linking('/new'), 'out/edited.html': 'Mine' });
    await folder.run();
    assert.deepEqual(folder.list('out'), andAlways('CNAME', 'edited.html', 'new.html'));
    assert.equal(existsSync(join(folder.root, 'out/gone')), false);
  });

  it("keeps the site's own 404.html, and refuses a page that would take the place of another file", async (context) => {
    const folder = project(context, { ...linking(), 'site/404.html': 'Mine', 'site/about.html': 'Mine' });
    await folder.run();
    assert.equal(folder.read('out/404.html'), 'Mine');
    const { status, stderr } = await folder.run('--paths', '/about');
    assert.match(stderr, /"\/about": it wants the file "about.html", and the folder has "about.html"/);
    assert.equal(status, 1);
  });

  it('is the same after each run', async (context) => {
    const folder = project(context, linking('/a'));
    await folder.run();
    const first = folder.contents('out');
    await folder.run();
    assert.deepEqual(folder.contents('out'), first);
  });
});

describe('the last good output stays as it was', () => {
  it('after a failed run', async (context) => {
    const folder = project(context, linking('/a'));
    await folder.run();
    const good = folder.contents('out');
    folder.write(failing('/missing.json'));
    assert.deepEqual([(await folder.run()).status, folder.contents('out')], [1, good]);
  });

  for (const [signal, expected] of Object.entries({ SIGINT: 130, SIGTERM: 143, SIGKILL: null })) {
    it(`after ${signal}, and the next run succeeds`, async (context) => {
      const folder = project(context, linking('/a'));
      await folder.run();
      const good = folder.contents('out');
      folder.write(failing('/api'));
      const api = await serveApi(() => run.child.kill(signal));
      context.after(api.stop);
      const run = folder.start([...USUAL, '--api', `/api=${api.origin}`]);
      const { status } = await run.ended;
      const left = Object.entries(folder.contents('out')).filter(
        ([name]) => expected || !name.includes('staging'),
      );
      assert.deepEqual([status, Object.fromEntries(left)], [expected, good]);
      folder.write(linking('/b'));
      await folder.run();
      assert.deepEqual(folder.list('out'), andAlways('b.html'));
    });
  }
});
