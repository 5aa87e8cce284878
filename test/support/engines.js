import { test } from './app.js';

const { userAgent } = navigator;
export const ENGINE = userAgent.includes('Firefox')
  ? 'Firefox'
  : userAgent.includes('Chrom')
    ? 'Chromium'
    : 'WebKit';

/** Gives `test`, or in the named engines one that is reported as skipped, with the reason. */
export function notIn(engines, reason) {
  return engines.includes(ENGINE) ? (name) => it(`${name} (not in ${engines}: ${reason})`) : test;
}
