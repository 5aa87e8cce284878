import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const APPS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
];

const ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Parts of the browser's own toolbar are web pages, which each window would load.
  '--disable-features=InitialWebUI,WebUIReloadButton,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
  // Chromium doesn't start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function findOnPath(command) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

/**
 * Puppeteer's launch options for `CHROME_PATH`, an installed browser or, on Linux, the one in an npm package.
 * `CHROME_PATH=packaged` takes that one in any case.
 *
 * Unless `isDesktop`, an installed headless shell comes first. It is the same engine without the tab strip and the
 * toolbar, which cost more than most tests do.
 */
export async function chromiumOptions({ isDesktop = false } = {}) {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH === 'packaged') return packagedChromium();
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  const commands = isDesktop ? COMMANDS : ['chromium-headless-shell', ...COMMANDS];
  const executablePath = CHROME_PATH || commands.map(findOnPath).find(Boolean) || APPS.find(existsSync);
  if (executablePath) return { executablePath, headless: true, args: ARGS };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  throw new Error('No browser was found. Install Chrome or Chromium, or set CHROME_PATH to one.');
}

async function packagedChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // It needs nss, nspr and expat, which the package also holds.
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { inflate } = await import(new URL('lambdafs.js', entry));
  await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  };
  return { executablePath, env, headless: 'shell', args: ARGS };
}
