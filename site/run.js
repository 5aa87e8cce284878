// node site/run.js [--url https://example.com/manual] [--port 4000] [--folder site/dist]
// Builds the site for that URL or, without one, builds it and serves it.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { serveFolder } from '../scripts/static-host.js';
import { buildSite } from './build/index.js';

const text = { type: 'string' };
const {
  url,
  port = 0,
  folder = 'site/dist',
} = parseArgs({ options: { url: text, port: text, folder: text } }).values;
const [app, out] = [join(folder, 'app'), join(folder, 'public')];

if (url) {
  if (!URL.canParse(url)) throw new Error(`"${url}" is no URL. Write it as --url https://example.com/manual`);
  await buildSite(url, app, out);
  console.log(`\nUpload ${out} to ${url}`);
} else {
  let finish;
  const built = new Promise((resolve) => (finish = resolve));
  // The server comes first, since the pages hold their own address. It holds requests until they exist.
  const { origin } = await serveFolder(out, { port: Number(port), intercept: () => built });
  await buildSite(origin, app, out);
  finish();
  console.log(`\n  The manual: ${origin}/\n\n  Ctrl+C stops it.`);
}
