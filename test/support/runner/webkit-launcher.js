import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findOnPath } from '../../../scripts/chromium.js';

const KEYS = {
  Tab: '\uE004',
  Backspace: '\uE003',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: ' ',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const CLICK = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

/** WebKitGTK over WebDriver. It needs a display, such as that of xvfb-run. */
export function webkit() {
  if (!findOnPath('WebKitWebDriver'))
    throw new Error('WebKit was not found. On Debian, install webkit2gtk-driver and xvfb.');
  const active = new Set();
  let driver, send, ownWindow, point, lastPress;

  const visit = async (url) => {
    await send('POST', '/window', { handle: ownWindow });
    await send('POST', '/url', { url });
  };
  /** The handles come in no order, so a window that an earlier test has left open has to be told apart. */
  async function switchToApp() {
    const others = (await send('GET', '/window/handles')).filter((handle) => handle !== ownWindow);
    const isApp = { script: 'return !!opener?.isAppWindow?.(window)', args: [] };
    for (const handle of others) {
      const isFound = await send('POST', '/window', { handle })
        .then(() => handle === others.at(-1) || send('POST', '/execute/sync', isApp))
        // That window was closing.
        .catch(() => false);
      if (isFound) return;
    }
  }
  const act = (type, ...actions) => send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });

  return {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    async initialize() {
      ({ driver, send } = await startDriver());
      ownWindow = await send('GET', '/window');
    },
    async stop() {
      await send?.('DELETE', '').catch(() => {});
      driver?.kill();
    },
    async startSession(id, url) {
      active.add(id);
      await visit(url);
    },
    async stopSession(id) {
      await visit('about:blank');
      active.delete(id);
      return {};
    },
    isActive: (id) => active.has(id),
    getBrowserUrl: () => send('GET', '/url'),
    /** The part of Puppeteer's page that the input commands use. */
    async input() {
      await switchToApp();
      const press = (type, options) => act('pointer', { type, button: options?.button === 'middle' ? 1 : 0 });
      return {
        keyboard: {
          down: (name) => act('key', key('keyDown', name)),
          up: (name) => act('key', key('keyUp', name)),
        },
        mouse: {
          move: (x, y) => act('pointer', (point = { type: 'pointerMove', x, y })),
          click: (x, y, { count }) =>
            act('pointer', { type: 'pointerMove', x, y }, ...Array(count).fill(CLICK).flat()),
          async down(options) {
            // Two quick presses in one place would be a double click.
            if (lastPress && Math.hypot(lastPress.x - point.x, lastPress.y - point.y) < 8)
              await sleep(Math.max(0, lastPress.time + 600 - Date.now()));
            await press('pointerDown', options);
            lastPress = { ...point, time: Date.now() };
          },
          up: (options) => press('pointerUp', options),
        },
      };
    },
  };
}

async function startDriver() {
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    // With no GPU, this is quicker than OpenGL in software.
    env: { ...process.env, WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' },
  });
  process.once('exit', () => driver.kill());
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    for (let tries = 0; tries < 100 && !(await request('GET', '/status').catch(() => false)); tries++)
      await sleep(100);
    const { sessionId } = await request('POST', '/session', {
      // By default a script waits for its page to load, which a test may be holding back.
      capabilities: {
        alwaysMatch: { pageLoadStrategy: 'none', 'webkitgtk:browserOptions': browserOptions() },
      },
    });
    return { driver, send: (method, path, body) => request(method, `/session/${sessionId}${path}`, body) };
  } catch (error) {
    driver.kill();
    throw error;
  }
}

function browserOptions() {
  const folders = ['/usr/libexec', ...readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`)];
  const binary = folders.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
  return { binary, args: ['--automation', '--javascript-can-open-windows-automatically=true'] };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}
