// Prerenders the notes demo and Conduit into static/, and serves both as a static host would, beside their APIs.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { DEMO_SITES, serveApi } from './demo-sites.js';
import { serveFolder } from './static-host.js';

const addresses = [];
for (const [name, copy] of Object.entries(DEMO_SITES)) {
  const [site, out] = [`static/${name}-source`, `static/${name}`];
  rmSync(site, { recursive: true, force: true });
  const { api, args } = copy(site);
  const apiServer = await serveApi(api);
  const intercept = (request, response) => request.url.startsWith('/api/') && (api(request, response), true);
  const { origin } = await serveFolder(out, { intercept });

  const command = [
    'prerender',
    site,
    '--out',
    out,
    '--origin',
    origin,
    '--api',
    `/api=${apiServer.origin}`,
    ...args,
  ];
  console.log(`\n$ npx nav-elements ${command.join(' ')}`);
  const [status] = await once(
    spawn(process.execPath, ['dist/prerender/command.js', ...command], { stdio: 'inherit' }),
    'close',
  );
  if (status) process.exit(status);
  addresses.push(`  ${name}: ${origin}/`);
}
console.log(`\n${addresses.join('\n')}\n\n  Try them with scripts turned off too. Ctrl+C stops it.`);
