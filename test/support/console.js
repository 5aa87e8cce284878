import { expect } from '@open-wc/testing';

/** For tests that run in the runner's own page: fails each one that logs an error or a warning. */
export function watchConsole() {
  const { warn, error } = console;
  const logged = [];
  beforeEach(() => {
    console.warn = console.error = (...args) => logged.push(args.join(' '));
  });
  afterEach(() => {
    Object.assign(console, { warn, error });
    expect(logged.splice(0)).to.eql([]);
  });
}
