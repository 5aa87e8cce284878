// The steps of a journey through an example. Each gets a `user`, which has the example's `window`, and
// `click(element)`, `hover(element)`, `type(text)`, `back()` and `takeProblems()` for real input and what was logged.
import { deepQueryAll, visibleText } from '../../support/dom.js';

const textOf = ({ window }) => (window?.document.body ? visibleText(window.document.body) : '');

async function until(user, what, condition) {
  for (const deadline = Date.now() + 15_000; ; await new Promise((resolve) => setTimeout(resolve, 10))) {
    const found = user.window?.document.body && condition();
    if (found) return found;
    if (Date.now() > deadline) throw new Error(`Never happened: ${what}. The page reads: ${textOf(user)}`);
  }
}

const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
const shown = (window, selector) => deepQueryAll(window.document, selector).filter(isShown);

/** Nothing is sliding, so a click lands where the element is. */
function isStill({ document }) {
  const roots = [document, ...deepQueryAll(document, '*').flatMap((element) => element.shadowRoot ?? [])];
  const isMoving = ({ effect }) => isShown(effect.target) && effect.target.localName !== 'nav-root';
  return !roots.some((root) => root.getAnimations().some(isMoving));
}

const find = (user, selector, text, isNamed) =>
  until(
    user,
    `a "${text}" is there`,
    () => isStill(user.window) && shown(user.window, selector).findLast(isNamed),
  );

const control = (user, text) =>
  find(user, 'a, button', text, (one) => visibleText(one) === text || one.ariaLabel === text);

const fieldIn = (label) => label?.querySelector('input, select');
const isLabel = (text) => (label) => label.textContent.trim().startsWith(text);

export const see = (text) => (user) => until(user, `"${text}" shows`, () => textOf(user).includes(text));

export const seeNo = (text) => (user) => until(user, `"${text}" is gone`, () => !textOf(user).includes(text));

export const click = (text) => async (user) => user.click(await control(user, text));

export const hover = (text) => async (user) => user.hover(await control(user, text));

/** Types after what the field holds. */
export const type = (label, text) => async (user) => {
  const field = fieldIn(await find(user, 'label', label, isLabel(label)));
  field.focus();
  if (field.value) field.setSelectionRange(field.value.length, field.value.length);
  await user.type(text);
};

export const value = (label, text) => (user) =>
  until(
    user,
    `${label} holds "${text}"`,
    () => fieldIn(shown(user.window, 'label').findLast(isLabel(label)))?.value === text,
  );

export const at = (address) => (user) =>
  until(
    user,
    `the address is ${address}`,
    () => user.window.location.href === user.window.location.origin + address,
  );

export const back = (user) => user.back();

/** Waits until `check` holds for the example's window. */
export const holds = (check) => (user) => until(user, String(check), () => check(user.window));

export const style = (selector, property, expected, pseudo) => (user) =>
  until(user, `${selector} has ${property}: ${expected}`, () =>
    shown(user.window, selector).some((one) =>
      expected.test(user.window.getComputedStyle(one, pseudo).getPropertyValue(property)),
    ),
  );

/** Answers the next `confirm()`, which `wasAsked` then waits for. */
export const willConfirm = (answer) => (user) => {
  user.window.wasAsked = false;
  user.window.confirm = () => ((user.window.wasAsked = true), answer);
};

export const wasAsked = holds((window) => window.wasAsked);

/** An example that fails on purpose logs this. Anything else that is logged fails its test. */
export const logs = (pattern) => async (user) => {
  const problems = await until(user, `${pattern} is logged`, () => user.takeProblems().join('\n'));
  if (!pattern.test(problems)) throw new Error(`Logged: ${problems}`);
};
