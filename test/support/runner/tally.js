const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Closes a run with its counts. A file that fails to load counts as a failure. */
export function tallyReporter() {
  return {
    onTestRunFinished({ sessions }) {
      const tests = sessions.flatMap(({ testResults }) => testsOf(testResults));
      const passed = tests.filter((test) => test.passed).length;
      const failed =
        tests.filter((test) => test.error).length + sessions.filter(({ errors }) => errors.length).length;
      const skipped = tests.filter((test) => test.skipped).length;
      process.once('exit', () => console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`));
    },
  };
}
