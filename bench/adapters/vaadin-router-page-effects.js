// Nested @vaadin/router, with what this library does by default done by hand: scroll, focus, title and announcement.
import { app as nested } from './vaadin-router-nested.js';

export const isTimedWithFrame = true;

export async function app(options) {
  const { outlet } = options;
  const go = await nested(options);
  const announcer = document.body.appendChild(document.createElement('div'));
  announcer.ariaLive = 'polite';
  announcer.style.cssText = 'position:fixed;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  const positions = new Map();
  history.scrollRestoration = 'manual';
  return async (url, { params }) => {
    positions.set(location.pathname, [scrollX, scrollY]);
    await go(url);
    announcer.textContent = document.title = `Page ${params.id}`;
    scrollTo(0, 0);
    const view = outlet.querySelector('x-view');
    view.tabIndex = -1;
    view.focus({ preventScroll: true });
  };
}
