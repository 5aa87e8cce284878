// Serves the app with Express, and forgets its notes when it stops. PORT chooses the port.
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { csrfSync } from 'csrf-sync';
import express from 'express';
import session from 'express-session';
import multer from 'multer';

const notes = new Map();
let lastId = 0;
const add = (text) => notes.set(String(++lastId), { id: lastId, text });
const file = (path) => (request, response) =>
  response.sendFile(fileURLToPath(new URL(path, import.meta.url)), { dotfiles: 'allow' });

const csrf = csrfSync({ getTokenFromRequest: (request) => request.get('X-XSRF-TOKEN') });
const app = express();
app.use(session({ secret: randomUUID(), resave: false, saveUninitialized: false }));
app.use((request, response, next) => {
  response.cookie('XSRF-TOKEN', csrf.generateToken(request));
  next();
});
// Before the CSRF check, whose token has lapsed with the session.
app.use('/api', (request, response, next) => (request.session.user ? next() : response.sendStatus(401)));
app.use(csrf.csrfSynchronisedProtection, express.json(), express.urlencoded());

app.post('/sign-in', ({ body, session }, response) => {
  if (body.username !== 'guest' || body.password !== 'open sesame') return response.sendStatus(401);
  session.user = body.username;
  response.redirect(303, /^\/\w/.test(body.next) ? body.next : '/notes');
});

function validate({ body }, response, next) {
  if (body.text?.trim()) next();
  else response.status(422).json({ errors: { text: ['This field is required.'] } });
}

app.param('id', (request, response, next, id) => (notes.has(id) ? next() : response.sendStatus(404)));
app.get('/api/notes', (request, response) => response.json([...notes.values()]));
app.post('/api/notes', validate, ({ body }, response) => {
  add(body.text);
  response.status(201).send('Created');
});
app.get('/api/notes/:id', ({ params }, response) => response.json(notes.get(params.id)));
app.put('/api/notes/:id', validate, ({ params, body }, response) =>
  response.json(Object.assign(notes.get(params.id), { text: body.text })),
);
app.delete('/api/notes/:id', ({ params }, response) => {
  notes.delete(params.id);
  response.sendStatus(204);
});
app.post('/api/upload', multer().single('file'), validate, ({ body, file }, response) => {
  add(`${body.text}: ${file?.buffer ?? ''}`);
  response.redirect(303, '/notes');
});
app.post('/api/export', ({ body }, response) =>
  response.attachment(body.name).send(Array.from(notes.values(), ({ text }) => text).join('\n')),
);

app.get('/nav-elements.js', file('../../dist/nav-elements.full.min.js'));
app.get('/fetcher.js', file('fetcher.js'));
app.get('/{*path}', file('index.html'));

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', () =>
  console.log(`The app is at http://127.0.0.1:${server.address().port}/`),
);
