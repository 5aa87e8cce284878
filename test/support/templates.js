import { openRoot } from './app.js';

/** Opens a template whose `data` is whatever `app.show()` was last given. */
export async function withData(template, data, options) {
  const app = await openRoot(`<nav-route id="page"><template>${template}</template></nav-route>`, {
    settle: true,
    ...options,
  });
  app.show = (next) => {
    Object.assign(app.$('#page'), { loader: () => next });
    return app.navigator.refresh();
  };
  await app.show(data);
  return app;
}

export const json = (body, status = 200) => ({
  status,
  body: JSON.stringify(body),
  headers: { 'Content-Type': 'application/json' },
});

/** The messages of the errors logged so far, which the test thereby expects. */
export const takeMessages = (app) => app.errors.splice(0).map(({ message }) => message);
