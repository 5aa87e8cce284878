import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { it } from 'node:test';
import { scratch } from '../support/package.js';

it('without a URL, the command serves the site at the address that it prints', async (context) => {
  const folder = scratch();
  const command = spawn(process.execPath, ['site/run.js', '--folder', folder], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  context.after(() => (command.kill(), rmSync(folder, { recursive: true })));
  let output = '';
  for await (const chunk of command.stdout) if ((output += chunk).includes('Ctrl+C')) break;
  const [, url] = /The manual: (http:\/\/127\.0\.0\.1\S+)/.exec(output);

  const [page, script] = await Promise.all([fetch(`${url}frameworks/react`), fetch(`${url}assets/main.js`)]);
  assert.deepEqual([page.status, script.status], [200, 200]);
  assert.match(await page.text(), /src="\/assets\/main.js".*<h1 id="react">/s);
});
