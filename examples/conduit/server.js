// Serves public/, the three scripts that it loads, and the API. PORT chooses the port, and API_URL another API.
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serveFolder } from '../../scripts/static-host.js';
import { createApi } from './api.js';

const { PORT = 4317, API_URL } = process.env;

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const VENDOR = {
  '/vendor/nav-elements.js': readFileSync(here('../../dist/nav-elements.min.js')),
  '/vendor/marked.js': readFileSync(here('node_modules/marked/lib/marked.umd.js')),
  '/vendor/purify.js': readFileSync(here('node_modules/dompurify/dist/purify.min.js')),
};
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

const api = API_URL ? forward : createApi();

function answerApi(request, response) {
  if (!request.url.startsWith('/api/')) return false;
  // To the page, an API that is out of reach then looks as it would without this server between them.
  api(request, response).catch(() => response.destroy());
  return true;
}

const { origin } = await serveFolder(here('public'), {
  port: Number(PORT),
  intercept: answerApi,
  files: VENDOR,
  // Any address that names no file is one of the app's pages.
  fallback: (path) => !/^(\/pages|\/vendor)?\/[\w-]+\.\w+$/.test(path) && '/index.html',
  headers: { 'Content-Security-Policy': POLICY },
});
console.log(`Conduit is at ${origin}/ (Ctrl+C stops it)`);
