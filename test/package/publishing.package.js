// Follows docs/publishing.md in an empty project, with the tarball and a real nginx.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { serveApi } from '../../scripts/demo-sites.js';
import { bundle, useExamples, visit } from '../support/examples.js';
import { pack, run, scratch } from '../support/package.js';

useExamples();

const POSTS = [
  { id: 1, title: 'First' },
  { id: 2, title: 'Second' },
];
const UNLISTED = { id: 3, title: 'Unlisted' };

describe('the page on publishing', () => {
  const folder = scratch();
  const shell = (line) => promisify(execFile)('sh', ['-c', line], { cwd: folder });
  const write = (name, text) => writeFileSync(join(folder, name), text);
  let api, blocksOf, install, command;

  before(async () => {
    api = await serveApi(({ url }, response) => {
      const answer = url === '/api/posts' ? POSTS : [...POSTS, UNLISTED][url.split('/').at(-1) - 1];
      response
        .writeHead(answer ? 200 : 404, { 'Content-Type': 'application/json' })
        .end(JSON.stringify(answer ?? {}));
    });
    const page = readFileSync('docs/publishing.md', 'utf8').replaceAll('http://127.0.0.1:3000', api.origin);
    blocksOf = (language) => page.match(new RegExp(`(?<=\`\`\`${language}\n).*?(?=\`\`\`)`, 'gs'));
    [install, command] = blocksOf('sh')[0].trim().split('\n');
    write('package.json', '{ "type": "module" }');
    run(folder, ['npm', 'install', pack(folder)]);
    mkdirSync(join(folder, 'site'));
    write('site/index.html', blocksOf('html')[0]);
    cpSync(
      join(folder, 'node_modules/nav-elements/dist/nav-elements.min.js'),
      join(folder, 'site/nav-elements.min.js'),
    );
  });
  after(() => {
    api.stop();
    rmSync(folder, { recursive: true });
  });

  it('has a command that says how to install jsdom, which the package does not bring', async () => {
    assert.equal(existsSync(join(folder, 'node_modules/jsdom')), false);
    await assert.rejects(shell(command), ({ code, stderr }) => code === 1 && stderr.includes(install));
  });

  it('makes a site that nginx serves, with and without a script', async (context) => {
    await shell(install);
    write('hooks.mjs', blocksOf('mjs')[0]);
    await shell(`${command} --hooks hooks.mjs`);
    const origin = await startNginx(context, folder, blocksOf('nginx')[0]);

    await visit('about:blank', async ({ page, see, click }) => {
      await page.setJavaScriptEnabled(false);
      assert.equal((await page.goto(origin)).status(), 200);
      const [response] = await Promise.all([page.waitForNavigation(), page.click('a[href="/posts/2"]')]);
      assert.deepEqual([response.status(), await page.title()], [200, 'Second']);

      await page.setJavaScriptEnabled(true);
      assert.equal((await page.goto(`${origin}/posts/3`)).status(), 404);
      await see('Unlisted');
      await page.goto(origin);
      await page.evaluate(() => (window.isSamePage = true));
      await click('First', 'First');
      assert.equal(await page.evaluate(() => window.isSamePage), true);
    });
  });

  it('has a script that gives the same pages', async () => {
    write('build.js', blocksOf('mjs')[1]);
    const { stdout } = await shell('node build.js');
    const expected = [
      '/ index.html',
      '/posts/1 posts/1.html',
      '/posts/2 posts/2.html',
      '/404.html 404.html',
      '/sitemap.xml sitemap.xml',
    ];
    const lengthOf = (line) => readFileSync(join(folder, 'dist', line.split(' ')[1]), 'utf8').length;
    assert.deepEqual(
      stdout.trim().split('\n'),
      expected.map((line) => `200 ${line} ${lengthOf(line)}`),
    );
  });
});

it('no browser gets any of the prerenderer, and the kernel has no take-over', async () => {
  const everything = await bundle(`export * from 'nav-elements/stack';`);
  const kernel = await bundle(`export * from 'nav-elements/lean';`);
  assert.deepEqual(
    [/jsdom|dist\/prerender/.test(everything), everything.includes('nav-data'), kernel.includes('nav-data')],
    [false, true, false],
  );
});

async function startNginx(context, folder, directives) {
  const { origin, stop } = await serveApi();
  stop();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  const server = `listen ${new URL(origin).host}; root dist; ${directives}`;
  const http = `include /etc/nginx/mime.types; access_log off; ${temporary.join('')} server { ${server} }`;
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {} http { ${http} }`,
  );
  // As root, nginx would read the files as another user.
  chmodSync(folder, 0o755);
  const nginx = spawn('/usr/sbin/nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
    stdio: 'inherit',
  });
  await once(nginx, 'spawn');
  context.after(() => nginx.kill());
  while (!(await fetch(origin).catch(() => assert.equal(nginx.exitCode, null))))
    await new Promise((resolve) => setTimeout(resolve, 20));
  return origin;
}
