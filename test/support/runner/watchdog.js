/** Ends a run in which no file has finished for `limit` ms. A page that spins can block its browser for every later file. */
export function watchdogReporter(limit) {
  const timer = setTimeout(() => {
    console.error(`No test file has finished for ${limit / 1000} s, so the browser is taken to be stuck.`);
    process.exit(1);
  }, limit).unref();
  return {
    reportTestFileResults({ sessionsForTestFile }) {
      if (sessionsForTestFile.some(({ testResults }) => testResults)) timer.refresh();
    },
  };
}
