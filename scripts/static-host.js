// Serves a folder as the static hosts do: /posts is posts.html, and what has no file gets 404.html.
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

/** `intercept` may answer a request itself, and then returns true. It may also hold one back. */
export async function serveFolder(folder, { port = 0, intercept } = {}) {
  const server = createServer(async (request, response) => {
    if (await intercept?.(request, response)) return;
    const file = findFile(folder, request.url);
    const sent = file ?? join(folder, '404.html');
    response.writeHead(file ? 200 : 404, { 'Content-Type': TYPES[extname(sent)] ?? 'text/plain' });
    response.end(readFileSync(sent));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

function findFile(folder, url) {
  try {
    const path = join(folder, posix.normalize(decodeURIComponent(url.split('?')[0]).replaceAll('\\', '/')));
    return [path, `${path}.html`, join(path, 'index.html')].find((candidate) =>
      statSync(candidate, { throwIfNoEntry: false })?.isFile(),
    );
  } catch {
    // No file has such a name.
    return undefined;
  }
}
