// One keyed list, made by this library and by lit-html's `repeat`. Each gives a function that shows some items.
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import 'nav-elements';

const main = document.querySelector('main');

const dates = new Intl.DateTimeFormat('en', { dateStyle: 'long' });
const numbers = new Intl.NumberFormat('en');

/** Each kind of row: as a template, for lit-html, and as the text that both have to show. */
const ROWS = {
  plain: {
    template: '<li class="[[item.kind]]"><b>[[item.title]]</b> [[item.id]]</li>',
    // prettier-ignore
    lit: ({ id, kind, title }) => html`<li class=${kind}><b>${title}</b> ${id}</li>`,
    text: ({ id, title }) => `${title} ${id}`,
  },
  formatted: {
    template: `<li class="[[item.kind]]"><b>[[item.at | date 'long']]</b> [[item.amount | number]]</li>`,
    // prettier-ignore
    lit: ({ kind, at, amount }) => html`<li class=${kind}><b>${dates.format(new Date(at))}</b> ${numbers.format(amount)}</li>`,
    text: ({ at, amount }) => `${dates.format(new Date(at))} ${numbers.format(amount)}`,
  },
};

const CONTESTANTS = {
  async 'nav-elements'() {
    main.innerHTML = `<nav-root history="memory" manual="scroll focus title" lang="en"><nav-route><template><ul><template each="props" key="item.id">${row.template}</template></ul></template></nav-route></nav-root>`;
    const { navigator } = main.firstChild;
    await navigator.settled;
    return (props) => navigator.navigate('/', { props, replace: true });
  },
  'lit-html': () => (items) =>
    // prettier-ignore
    render(html`<ul>${repeat(items, ({ id }) => id, row.lit)}</ul>`, main),
};

let row;
let show;

export async function start({ name, kind }) {
  row = ROWS[kind];
  show = await CONTESTANTS[name]();
}

/** Returns ms, without the layout, which is the same for both. */
async function time(items) {
  const begin = performance.now();
  await show(items);
  const elapsed = performance.now() - begin;
  const shown = Array.from(main.querySelectorAll('li'), ({ textContent }) => textContent);
  if (`${shown}` !== `${items.map(row.text)}`) throw new Error('The list is wrong');
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return elapsed;
}

/** Leaves the list on the page. */
export async function round(count) {
  const itemsOf = (version) =>
    Array.from({ length: count }, (_, id) => ({
      id,
      kind: `k${id % 3}`,
      title: `Title ${id}${'!'.repeat(version)}`,
      ...(row === ROWS.formatted && {
        at: new Date(Date.UTC(2020, version, id, 12)).toJSON(),
        amount: id * 123.5 + version,
      }),
    }));
  const [items, changed] = [itemsOf(0), itemsOf(1)];
  await time([]);
  return { make: await time(items), update: await time(changed), reverse: await time(changed.toReversed()) };
}
