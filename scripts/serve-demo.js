import { startDevServer } from '@web/dev-server';
import { notesApi } from './notes-api.js';

// 'localhost' and '127.0.0.1' would have the server listen on every interface.
const { config } = await startDevServer({
  config: { hostname: '127.1', middleware: [notesApi()] },
  readCliArgs: false,
  logStartMessage: false,
});

console.log(`
  The site:      http://127.0.0.1:${config.port}/demo/
  The notes app: http://127.0.0.1:${config.port}/demo/notes/
The mail app:  http://127.0.0.1:${config.port}/demo/mail/

  Ctrl+C stops it.
`);
