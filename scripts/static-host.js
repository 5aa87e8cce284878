// The one file server of the demos, examples, tests and benchmark. It does as the static hosts do:
// /posts is posts.html, and what has no file gets 404.html.
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
  '.png': 'image/png',
  '.txt': 'text/plain; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.xml': 'application/xml',
};

/**
 * - `intercept` may answer a request itself, and then returns true. It may also hold one back.
 * - `files` has bodies by path, which come before the folder's. With those alone, there need be no folder.
 * - `fallback` gives the path of the page that stands for an address with no file, as a single-page app needs.
 * - `headers` go with every file.
 */
export async function serveFolder(folder, { port = 0, intercept, files = {}, fallback, headers } = {}) {
  function find(path) {
    if (Object.hasOwn(files, path)) return { name: path, body: files[path] };
    const name = folder && findFile(folder, path);
    return name && { name, body: readFileSync(name) };
  }

  const server = createServer(async (request, response) => {
    if (await intercept?.(request, response)) return;
    const [path] = request.url.split('?');
    const page = fallback?.(path);
    const found = find(path) || (page && find(page));
    const { name = '', body } = found || find('/404.html') || {};
    response.writeHead(found ? 200 : 404, {
      'Content-Type': TYPES[extname(name)] ?? 'text/plain',
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

function findFile(folder, urlPath) {
  try {
    const path = join(folder, posix.normalize(decodeURIComponent(urlPath).replaceAll('\\', '/')));
    return [path, `${path}.html`, join(path, 'index.html')].find((candidate) =>
      statSync(candidate, { throwIfNoEntry: false })?.isFile(),
    );
  } catch {
    // No file has such a name.
    return undefined;
  }
}
