import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** What may become of a request. Each gets what passes it on, and the browser's response. */
export const FAULTS = {
  cutBefore: (_, response) => response.destroy(),
  /** The server has acted, and nothing of its answer comes. */
  cutAfter: async (passOn, response) => {
    await passOn();
    response.destroy();
  },
  cutInAnswer: async (passOn, response) => {
    const { status, headers, body } = await passOn();
    response.writeHead(status, headers).write(body.subarray(0, 3), () => response.destroy());
  },
  status: (status) => (_, response) =>
    response.writeHead(status, { 'Content-Type': 'text/html' }).end(`<html><h1>${status}</h1></html>`),
};

/**
 * Stands between the browser and a real server on `port`, as a proxy in production does. `writes` lists all that the
 * browser has sent but GETs, `next` is the fault for the next of those, and `files` are served in the server's place.
 */
export async function startGateway(port) {
  const gateway = { writes: [], next: undefined, files: {}, keepsAlive: false };
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    // A browser itself sends a request again if a connection that it has used before breaks, so that is off at first.
    response.shouldKeepAlive = gateway.keepsAlive;
    if (method === 'GET' && url in gateway.files)
      return response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(gateway.files[url]);

    async function passOn() {
      const outgoing = request.pipe(
        forward({ host: '127.0.0.1', port, method, path: url, headers, agent: false }),
      );
      const [answer] = await once(outgoing, 'response');
      delete answer.headers.connection;
      return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
    }
    if (method !== 'GET') {
      gateway.writes.push(`${method} ${url}`);
      const fault = gateway.next;
      gateway.next = undefined;
      if (fault) return fault(passOn, response);
    }
    const answer = await passOn().catch(() => ({ status: 502 }));
    response.writeHead(answer.status, answer.headers).end(answer.body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(gateway, {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  });
}
