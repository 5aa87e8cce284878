// Each demo as a folder that could be published, with its API running and the command's arguments for it.
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { createApi } from '../examples/conduit/api.js';
import { notesApi } from './notes-api.js';

/** The demos keep their address in the fragment, so that they run from any folder. A file per address needs browser history. */
export function copyDemo(name, folder) {
  cpSync(join('demo', name), folder, {
    recursive: true,
    filter: (path) => name || !/demo.(notes|mail|languages)/.test(path),
  });
  for (const script of readdirSync('dist').filter((file) => file.endsWith('.min.js')))
    cpSync(join('dist', script), join(folder, 'dist', script));
  const page = join(folder, 'index.html');
  const html = readFileSync(page, 'utf8')
    .replace('<nav-root>', '<nav-root history="browser">')
    .replace(/<script src="[^"]*devtools[^"]*"><\/script>/, '')
    .replace('<title>', '<base href="/" />\n    <title>');
  writeFileSync(page, html);
}

/** The notes API, for a plain server of Node's. */
function notesHandler() {
  const middleware = notesApi();
  return (req, res) => {
    const { pathname, searchParams } = new URL(req.url, 'http://api');
    const query = Object.fromEntries(searchParams);
    const context = { req, res, method: req.method, path: `/demo/notes${pathname}`, query, state: {} };
    return middleware(context, () => res.writeHead(404).end());
  };
}

export const DEMO_SITES = {
  notes(folder) {
    copyDemo('notes', folder);
    return { api: notesHandler(), args: [] };
  },
  conduit(folder) {
    const vendor = {
      'nav-elements.js': 'dist/nav-elements.min.js',
      'marked.js': 'examples/conduit/node_modules/marked/lib/marked.umd.js',
      'purify.js': 'examples/conduit/node_modules/dompurify/dist/purify.min.js',
    };
    cpSync('examples/conduit/public', folder, { recursive: true });
    for (const [name, source] of Object.entries(vendor)) cpSync(source, join(folder, 'vendor', name));
    return { api: createApi(), args: ['--hooks', resolve('examples/conduit/hooks.js')] };
  },
};

export async function serveApi(api) {
  const server = createServer(api);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}
