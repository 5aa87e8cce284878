// Serves public/, the three scripts that it loads, and the API. PORT chooses the port, and API_URL another API.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createApi } from './api.js';

const { PORT = 4317, API_URL } = process.env;

const VENDOR = {
  '/vendor/nav-elements.js': '../../dist/nav-elements.min.js',
  '/vendor/marked.js': 'node_modules/marked/lib/marked.umd.js',
  '/vendor/purify.js': 'node_modules/dompurify/dist/purify.min.js',
};
const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };
// Users' pictures may be anywhere. Everything else is the app's own.
const POLICY = "default-src 'self'; img-src 'self' https:";

/** Passing requests on keeps the API at the page's own origin, so it needs no CORS. */
async function forward(request, response) {
  const { method, url, headers } = request;
  const body = await buffer(request);
  const answer = await fetch(API_URL.replace(/\/$/, '') + url.slice('/api'.length), {
    method,
    headers: Object.entries(headers).filter(([name]) => /^(accept|authorization|content-type)$/.test(name)),
    body: body.length ? body : undefined,
  });
  const bytes = Buffer.from(await answer.arrayBuffer());
  response.writeHead(answer.status, { 'Content-Type': 'application/json' }).end(bytes);
}

/** Any address that names no file is one of the app's pages. */
async function sendFile(request, response) {
  const [path] = request.url.split('?');
  const isFile = /^(\/pages|\/vendor)?\/[\w-]+\.\w+$/.test(path);
  const file = VENDOR[path] ?? `public${isFile ? path : '/index.html'}`;
  const body = await readFile(new URL(file, import.meta.url)).catch(() => null);
  if (!body) return response.writeHead(404).end();
  const type = `${TYPES[file.split('.').at(-1)]}; charset=utf-8`;
  response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': POLICY }).end(body);
}

const api = API_URL ? forward : createApi();
const server = createServer((request, response) => {
  const handle = request.url.startsWith('/api/') ? api : sendFile;
  // To the page, an API that is out of reach then looks as it would without this server between them.
  handle(request, response).catch(() => response.destroy());
});
await once(server.listen(PORT, '127.0.0.1'), 'listening');
console.log(`Conduit is at http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it)`);
