import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a server of examples/ on a free port, and waits until it prints its address. */
export async function startExampleServer(command, file, env) {
  const server = spawn(command, [file], { cwd: 'examples', env: { ...process.env, PORT: '0', ...env } });
  let log = '';
  server.stderr.on('data', (chunk) => (log += chunk));
  const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  const [origin, port] = /http:\S+:(\d+)(?=\/)/.exec(output) ?? assert.fail(`${file} did not start:\n${log}`);
  return { origin, port, stop: () => server.kill() };
}
