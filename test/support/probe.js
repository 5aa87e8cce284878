// Runs first in every page that a test opens, and tells the test what happens there.
{
  const report = (kind, value) => window.opener?.probe?.(kind, value, window);
  console.warn = (...args) => report('warning', args.join(' '));
  console.error = (error) => report('error', error);
  console.info = (...args) => report('info', args.join(' '));
  // Nobody is there to answer the browser's prompts.
  addEventListener('beforeunload', (event) => event.isTrusted && event.stopImmediatePropagation());
  window.confirm = (question) => (report('error', `An unexpected question: ${question}`), true);
  addEventListener('error', (event) => report('error', event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => report('error', event.reason));
  addEventListener('securitypolicyviolation', (event) =>
    report('error', `${event.violatedDirective} was violated`),
  );
  addEventListener('pageshow', () => report('load'));
  for (const type of ['nav-change', 'nav-enter', 'nav-leave']) {
    document.addEventListener(
      type,
      (event) => report('event', { type, target: event.composedPath()[0], detail: event.detail }),
      true,
    );
  }
}
