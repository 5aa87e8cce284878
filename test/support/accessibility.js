import { executeServerCommand as command } from '@web/test-runner-commands';
import { notIn } from './engines.js';

export const chromiumTest = notIn('Firefox WebKit', 'only the DevTools protocol can emulate or read this');

/** What axe-core finds in the whole page, with the rules of WCAG 2.2 and its own best practices. */
export async function axeFindings(app) {
  if (!app.window.axe) {
    const script = Object.assign(app.document.createElement('script'), {
      src: '/node_modules/axe-core/axe.min.js',
    });
    await new Promise((resolve) => (app.document.head.appendChild(script).onload = resolve));
  }
  const { violations } = await app.window.axe.run({ rules: { 'target-size': { enabled: true } } });
  return Array.from(violations, ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 100)}`);
}

const UNSPOKEN = /^(generic|group|none|RootWebArea|StaticText|InlineTextBox|paragraph|LabelText)$/;

/** What a screen reader gets, in order, each as "role: name". Plain text is left out. */
export async function accessibilityTree(app) {
  await app.frame();
  const nodes = await command('accessibilityTree', {});
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const read = ({ ignored, role, name, childIds = [] }) => [
    ...(ignored || UNSPOKEN.test(role.value)
      ? []
      : [[role.value, name?.value.trim()].filter(Boolean).join(': ')]),
    ...childIds.flatMap((id) => (byId.has(id) ? read(byId.get(id)) : [])),
  ];
  return read(nodes[0]);
}

export const forceColours = () => command('forceColours', {});

/** Sets the size of text as a browser's setting does, and waits until the page has fitted itself to it. */
export async function setTextSize(app, percent) {
  app.document.documentElement.style.fontSize = `${percent}%`;
  await laidOut(app);
}

/** A change of size is seen in one frame, and answered in the next. */
export async function laidOut(app) {
  for (let frames = 0; frames < 3; frames++) await app.frame();
}

/** The words in bars and alerts that are clipped, or that lie outside the width of the window. */
export function cutWords(app) {
  const isLarge = app.window.getComputedStyle(app.document.documentElement).fontSize !== '16px';
  const words = app
    .$$('*')
    // At the usual size of text, a long title on the back button is shortened on purpose.
    .filter((element) => isInChrome(element) && (isLarge || !element.matches('.titled span')))
    .flatMap((element) => [...element.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE))
    .flatMap((node) => {
      const range = app.document.createRange();
      range.selectNodeContents(node);
      const boxes = [...range.getClientRects()].filter(({ width }) => width > 1);
      return node.data.trim() && isShown(app, node) ? boxes.map((box) => ({ node, box })) : [];
    });
  const isCut = ({ node, box }) =>
    box.left < -1 ||
    box.right > app.window.innerWidth + 1 ||
    ancestorsOf(node).some(
      (outer) =>
        /hidden/.test(app.window.getComputedStyle(outer).overflowX) &&
        (outer.scrollWidth > outer.clientWidth || outer.scrollHeight > outer.clientHeight),
    );
  return [...new Set(words.filter(isCut).map(({ node }) => node.data.trim()))];
}

/** The boxes, the window's included, that a user would have to scroll sideways. */
export function sidewaysScrollers(app) {
  return [app.document.documentElement, ...app.$$('[part~=view], dialog')]
    .filter(
      (box) => box.checkVisibility({ visibilityProperty: true }) && box.scrollWidth > box.clientWidth + 1,
    )
    .map((box) => box.getAttribute('part') ?? box.localName);
}

function ancestorsOf(node) {
  const parent = node.assignedSlot ?? node.parentElement ?? node.parentNode?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

function isInChrome(element) {
  return [element, ...ancestorsOf(element)].some((outer) =>
    outer.matches('nav-bar, nav-alert, [slot=bar], nav-link[tab]'),
  );
}

function isShown(app, node) {
  const box = ancestorsOf(node).find((outer) => app.window.getComputedStyle(outer).display !== 'contents');
  return box.checkVisibility({ visibilityProperty: true });
}
