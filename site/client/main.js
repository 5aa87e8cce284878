// What the site adds to its prerendered pages. All of its routing is in index.html.
import './code-example.js';
import { preferences } from './preferences.js';
import { loadIndex, search } from './search.js';

const page = document.documentElement;
const nav = document.querySelector('nav-root').navigator;

NavElements.defineLoader('search', ({ route }) => (route.search.q ? search(route.search.q) : []));
// Fetched ahead, so that a reader who goes offline can still search.
(window.requestIdleCallback ?? setTimeout)(loadIndex);

addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target.matches('input, textarea')) return;
  event.preventDefault();
  if (nav.path === '/search') document.querySelector('[name=q]').focus();
  else nav.navigate('/search');
});

document.querySelector('#theme').onclick = () => {
  const isDark =
    (page.dataset.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches && 'dark')) === 'dark';
  page.dataset.theme = preferences.theme = isDark ? 'light' : 'dark';
  for (const example of document.querySelectorAll('code-example')) example.followTheme();
};

const contents = document.querySelector('#contents');
contents.addEventListener(
  'click',
  ({ target }) => target.closest('nav-link') && contents.togglePopover(false),
);
contents
  .querySelector('nav-link:state(active), [data-nav-state~=active]')
  ?.scrollIntoView({ block: 'nearest' });

addEventListener('click', async ({ target }) => {
  if (!target.matches('.copy')) return;
  const code = target.closest('.file').querySelector('code').textContent;
  try {
    await navigator.clipboard.writeText(code);
    target.textContent = 'Copied';
  } catch {
    target.textContent = 'Not allowed: select the code instead';
  }
  setTimeout(() => (target.textContent = 'Copy'), 2000);
});
