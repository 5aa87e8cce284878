// One keyed list, made by this library and by lit-html's `repeat`. Each gives a function that shows some items.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'nav-elements';

const main = document.querySelector('main');

const CONTESTANTS = {
  async 'nav-elements'() {
    main.innerHTML = `<nav-root history="memory" manual="scroll focus title"><nav-route><template><ul><template each="props" key="item.id"><li class="[[item.kind]]"><b>[[item.title]]</b> [[item.id]]</li></template></ul></template></nav-route></nav-root>`;
    const { navigator } = main.firstChild;
    await navigator.settled;
    return (props) => navigator.navigate('/', { props, replace: true });
  },
  'lit-html': () => (items) =>
    // prettier-ignore
    render(html`<ul>${repeat(items, ({ id }) => id, ({ id, kind, title }) => html`<li class=${kind}><b>${title}</b> ${id}</li>`)}</ul>`, main),
};

let show;
export const start = async (name) => void (show = await CONTESTANTS[name]());

/** Returns ms, without the layout, which is the same for both. */
async function time(items) {
  const begin = performance.now();
  await show(items);
  const elapsed = performance.now() - begin;
  const shown = Array.from(main.querySelectorAll('li'), (row) => row.textContent);
  if (`${shown}` !== `${items.map(({ id, title }) => `${title} ${id}`)}`)
    throw new Error('The list is wrong');
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return elapsed;
}

/** Leaves the list on the page. */
export async function round(count) {
  const items = Array.from({ length: count }, (_, id) => ({ id, kind: `k${id % 3}`, title: `Title ${id}` }));
  const changed = items.map((item) => ({ ...item, title: `${item.title}!` }));
  await time([]);
  return { make: await time(items), update: await time(changed), reverse: await time(changed.toReversed()) };
}
