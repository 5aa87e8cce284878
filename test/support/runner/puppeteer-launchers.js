import { chromeLauncher } from '@web/test-runner';
import { chromiumOptions, findOnPath } from '../../../scripts/chromium.js';

/** Keeps Firefox off the network, its history rate limit on, and the runner's timers quick behind a test's tab. */
const FIREFOX_PREFERENCES = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.disable_open_during_load': false,
  'dom.navigation.navigationRateLimit.count': 200,
  'dom.push.connection.enabled': false,
  'dom.min_background_timeout_value': 0,
  'dom.min_background_timeout_value_without_budget_throttling': 0,
  'dom.timeout.enable_budget_timer_throttling': false,
  'extensions.blocklist.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.server': '',
};

/** Each test opens a tab. This is Firefox's own work for one, which no page can see. */
const FIREFOX_TAB_CHORES = {
  'browser.chrome.site_icons': false,
  'browser.ml.enable': false,
  'browser.newtab.preload': false,
  'browser.pagethumbnails.capturing_disabled': true,
  'browser.sessionstore.interval': 3600000,
  'browser.sessionstore.max_tabs_undo': 0,
  'browser.tabs.hoverPreview.enabled': false,
  'browser.tabs.remote.warmup.enabled': false,
  'browser.translations.enable': false,
  'browser.urlbar.formatting.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'extensions.formautofill.addresses.supported': 'off',
  'extensions.formautofill.creditCards.supported': 'off',
  'extensions.webcompat.enabled': false,
  'places.history.enabled': false,
  'reader.parse-on-load.enabled': false,
};

export async function chromium({ isDesktop } = {}) {
  // Puppeteer would turn the history rate limit off.
  const ignoreDefaultArgs = ['--disable-ipc-flooding-protection'];
  const options = await chromiumOptions({ isDesktop });
  return launcher('Chromium', {
    ...options,
    args: [...options.args, '--screen-info={1280x1024}'],
    ignoreDefaultArgs,
  });
}

export function firefox() {
  const executablePath = findOnPath('firefox-esr') ?? findOnPath('firefox');
  if (!executablePath) throw new Error('Firefox was not found. On Debian, install firefox-esr.');
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' };
  return launcher('Firefox', {
    browser: 'firefox',
    executablePath,
    env,
    headless: true,
    args: ['--kiosk'],
    extraPrefsFirefox: { ...FIREFOX_PREFERENCES, ...FIREFOX_TAB_CHORES },
  });
}

/** Firefox reports a page's address only when its deferred scripts have run, which a test may hold back. */
async function urlOf(target) {
  const isUnknown = target.url() === 'about:blank' && target.browser().protocol === 'webDriverBiDi';
  return isUnknown ? (await target.page()).evaluate('location.href').catch(() => '') : target.url();
}

function launcher(name, launchOptions) {
  const browser = chromeLauncher({
    concurrency: 1,
    // The server logs the requests. Having the browser report each as well is slow.
    launchOptions: { ...launchOptions, defaultViewport: null, networkEnabled: false, issuesEnabled: false },
  });
  /** The mouse and keyboard of the window that the test has opened. */
  const input = async (sessionId) => {
    const own = browser.getPage(sessionId);
    const target = await own.browser().waitForTarget(async (other) => {
      const url = other.type() === 'page' ? await urlOf(other) : '';
      return /^http/.test(url) && !url.includes('wtr-session-id');
    });
    return target.page();
  };
  return Object.assign(browser, { name, input });
}
