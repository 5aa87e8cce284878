import { deferred } from './app.js';

/**
 * Defines a loader that logs its calls. It gives what `answer` does or, without one, a promise that the test settles
 * through the call's `resolve` and `reject`.
 */
export function logLoader(app, name, answer) {
  const calls = [];
  app.library.defineLoader(name, (context) => {
    const call = { ...context, ...(answer ? {} : deferred()) };
    calls.push(call);
    return answer ? answer(context, calls.length) : call.promise;
  });
  return calls;
}

/** A route that shows its data. */
export const loaded = (path, attributes = '', more = '') =>
  `<nav-route path="${path}" loader="data" ${attributes}><template><h1>[[data]]</h1></template>${more}</nav-route>`;
