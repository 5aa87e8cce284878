// Makes each live example's journey in its frame on the site, in each of its tabs. test/docs/ has run the script tag's
// form of every example already, so here only the first of a page does.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readPages } from '../../site/build/pages.js';
import { formsOf } from '../../site/examples/forms.js';
import { anchorOf, examplesIn } from '../../site/examples/parse.js';
import { useSite, visit } from '../support/site.js';

useSite();

const pages = readPages();
const isFrameworks = ({ path }) => path.startsWith('/frameworks/');
const liveIn = ({ markdown }) => examplesIn(markdown).filter(({ isLive }) => isLive);
const idOf = ({ file }, { heading }) => `${file.replace(/^docs\/|\.md$/g, '')}#${anchorOf(heading)}`;

/** Runs in the page. Gives what the example logged that its journey didn't expect. */
async function travelInFrame(id, place, label) {
  const { travel } = await import('/test/docs/journeys/index.js');
  const preview = document.querySelectorAll('.preview')[place];
  const [screen, problems] = ['.screen', '.problems'].map((part) => preview.querySelector(part));
  const isReady = (frame) => frame.contentDocument.readyState === 'complete';
  const nextFrame = (old) => async () => {
    while ((screen.firstChild === old || !isReady(screen.firstChild)) && !problems.textContent)
      await new Promise(requestAnimationFrame);
  };
  preview.scrollIntoView({ block: 'center' });
  await nextFrame(null)();
  const tab = preview.parentElement.querySelector(`[value="${label}"]:not(:checked)`);
  if (tab) {
    const changed = nextFrame(screen.firstChild);
    problems.textContent = '';
    tab.click();
    await changed();
  }

  const point = (element) => {
    element.scrollIntoView({ block: 'nearest' });
    screen.scrollIntoView({ block: 'nearest' });
    const [outer, inner] = [screen.getBoundingClientRect(), element.getClientRects()[0]];
    return [outer.left + inner.left + inner.width / 2, outer.top + inner.top + inner.height / 2];
  };
  const takeProblems = () => [problems.textContent, (problems.textContent = '')].filter(Boolean);
  const user = {
    get window() {
      return screen.firstChild?.contentWindow;
    },
    click: (element) => window.input('mouse', 'click', ...point(element)),
    hover: (element) => window.input('mouse', 'move', ...point(element)),
    type: (text) => window.input('keyboard', 'type', text),
    back: () => preview.querySelector('.back').click(),
    takeProblems,
  };
  return travel(id, user).then(takeProblems, ({ message }) => [message, ...takeProblems()]);
}

/** Makes the journeys one after another in one visit, as a reader does. A change of tab starts an example afresh. */
const travelOn = (path, journeys) => (context) =>
  visit(path, {}, async (page, { takeProblems }) => {
    await page.exposeFunction('input', (device, action, ...args) => page[device][action](...args));
    for (const { id, place, label } of journeys) {
      await context.test([id, label].join(' '), async () => {
        // Left where it last clicked, it might rest on a link of the next example.
        await page.mouse.move(0, 0);
        const logged = await page.evaluate(travelInFrame, id, place, label);
        assert.deepEqual([...logged, ...takeProblems()], []);
      });
    }
  });

for (const page of pages.filter((one) => !isFrameworks(one))) {
  const journeys = liveIn(page).flatMap((example, place) => {
    const tabs = [...formsOf(example).slice(place ? 1 : 0), ...example.inFrameworks];
    return tabs.map(({ label }) => ({ id: idOf(page, example), place, label }));
  });
  if (journeys.length) it(page.path, travelOn(page.path, journeys));
}

describe("a framework's page", () => {
  const asTabs = pages
    .flatMap(liveIn)
    .flatMap(({ inFrameworks }) => inFrameworks.map(({ page, anchor }) => `${page}#${anchor}`));

  for (const page of pages.filter(isFrameworks)) {
    it(`${page.path} has only live examples that ran as tabs above`, () => {
      const own = liveIn(page).map(({ heading }) => `${page.path.slice(1)}.md#${anchorOf(heading)}`);
      assert.deepEqual(
        own.filter((one) => !asTabs.includes(one)),
        [],
      );
    });

    it(
      `${page.path} runs its first example in place`,
      travelOn(page.path, [{ id: 'routes#show-a-page-for-each-address', place: 0 }]),
    );
  }
});
