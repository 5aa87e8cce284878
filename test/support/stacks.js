import { openRoot } from './app.js';
import { notIn } from './engines.js';

// Laying covered screens out there would keep it, but their view-transition-names would then clash with the top one's.
export const coveredScrollTest = notIn('WebKit', 'it loses the scroll of skipped content that changes');

export const QUICK =
  '<style>html, body, nav-root { height: 100%; margin: 0 } body { --nav-transition-duration: 1ms }</style>';

/** A route that shows its path over an input, and is tall enough to scroll. */
export const screen = (path, attributes = '', content = '') => `
  <nav-route path="${path}" page-title="Title of [[screen.path]]" ${attributes}>
    <template>${content}<p>[[screen.path]]</p><input aria-label="Note"><div style="height: 2000px"></div></template>
  </nav-route>`;

export const SCREENS = [
  screen('/'),
  screen('item'),
  screen('item/:id'),
  screen('item/:id/edit'),
  screen('sheet', 'presentation="sheet"'),
  '<nav-route>Not found</nav-route>',
].join('');

export const openStack = (routes = SCREENS, options) =>
  openRoot(`${QUICK}<nav-stack ${options?.stack ?? ''}>${routes}</nav-stack>`, options);

export const tab = (name, content = '') => `
  <nav-tab name="${name}" path="${name}/*" label="${name.toUpperCase()}">
    <template><nav-stack>${screen('', '', content)}${screen(':id', '', content)}</nav-stack></template>
  </nav-tab>`;

export const TABS = `<nav-tabs>${tab('a')}${tab('b')}${tab('c')}</nav-tabs>`;

/** The paths that are on screen, bottom first. */
export const shown = (app) =>
  app.text.match(/\/\S*/g)?.sort((a, b) => app.stack.indexOf(a) - app.stack.indexOf(b)) ?? [];

/** The scrolling box of the view that an element is in. */
export const scrollerOf = (element) => element.closest('nav-view').assignedSlot.parentNode;
