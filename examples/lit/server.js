// Serves the app, and beside it a JSON API that forgets its changes when it stops. PORT chooses the port.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import jsonServer from 'json-server';
import { createServer } from 'vite';

const TOPICS = ['Routing', 'Caching', 'Forms', 'Testing', 'Layout'];
const posts = Array.from({ length: 23 }, (_, index) => ({
  id: index + 1,
  title: `${TOPICS[index % TOPICS.length]}, part ${Math.floor(index / TOPICS.length) + 1}`,
  body: 'Sample text. Edit it, or delete the post.',
  tag: ['guide', 'news', 'note'][index % 3],
}));

const app = jsonServer.create();
const server = app.listen(process.env.PORT ?? 5173, '127.0.0.1');
await once(server, 'listening');

const isSignedIn = ({ headers }) => /\bsession=/.test(headers.cookie ?? '');
app.use('/api', jsonServer.bodyParser);
app.post('/api/session', ({ body }, response) => {
  if (body.password === 'open sesame') response.cookie('session', 'sample', { httpOnly: true }).json({});
  else response.status(403).json({});
});
app.use('/api', (request, response, next) => (isSignedIn(request) ? next() : response.status(401).json({})));
app.get('/api/posts/13', (_, response) => response.status(500).json({}));
app.use('/api', jsonServer.router({ posts }));

const vite = await createServer({
  root: fileURLToPath(new URL('.', import.meta.url)),
  configFile: false,
  optimizeDeps: { force: true },
  server: { middlewareMode: true, hmr: { server } },
  logLevel: 'warn',
});
app.use(vite.middlewares);

console.log(`The app is at http://127.0.0.1:${server.address().port}/`);
