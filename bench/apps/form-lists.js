// A list with a form in each row, in a route and without the library. The user shows it, leaves it and goes back.
import 'nav-elements';

const main = document.querySelector('main');
const formFor = (id) =>
  `<form method="post" action="/api/rows/${id}"><input name="count" value="${id}"><button>Save</button></form>`;

const CONTESTANTS = {
  async 'nav-elements'(items) {
    const list = `<ul><template each="props"><li><nav-form>${formFor('[[item.id]]')}</nav-form></li></template></ul>`;
    main.innerHTML = `<nav-root history="memory"><nav-switch><nav-route path="list"><template>${list}</template></nav-route><nav-route>Other</nav-route></nav-switch></nav-root>`;
    const { navigator } = main.firstChild;
    await navigator.settled;
    return {
      show: () => navigator.navigate('/list', { props: items }),
      leave: () => navigator.navigate('/other'),
      back: () => navigator.goBack(),
    };
  },
  'no library'(items) {
    const show = () =>
      (main.innerHTML = `<ul>${items.map(({ id }) => `<li>${formFor(id)}</li>`).join('')}</ul>`);
    return { show, leave: () => (main.textContent = 'Other'), back: show };
  },
};

let steps;

export async function start({ name, count }) {
  steps = await CONTESTANTS[name](Array.from({ length: count }, (_, id) => ({ id })));
}

/** Takes a step, and waits for its frame. */
export async function take(step) {
  await steps[step]();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export function type() {
  const field = main.querySelector('input');
  field.value += '!';
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

/** How many fields show, and what the first holds. */
export function read() {
  const fields = [...main.querySelectorAll('input')];
  return fields[0]?.checkVisibility() ? `${fields.length} ${fields[0].value}` : '';
}
