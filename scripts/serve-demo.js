import { startDevServer } from '@web/dev-server';
import { demoLanguages } from './demo-languages.js';
import { notesApi } from './notes-api.js';

// 'localhost' and '127.0.0.1' would have the server listen on every interface.
const { config } = await startDevServer({
  config: { hostname: '127.1', middleware: [demoLanguages, notesApi()] },
  readCliArgs: false,
  logStartMessage: false,
});

console.log(`
  The site:      http://127.0.0.1:${config.port}/demo/
  The notes app: http://127.0.0.1:${config.port}/demo/notes/
  The mail app:  http://127.0.0.1:${config.port}/demo/mail/

  Both apps are in German and Arabic too, as at /demo/mail.de/ and /demo/notes.ar/.

  Ctrl+C stops it.
`);
