// Uses each live example of the manual in a real window, with the script tag and the sample server.
import { expect } from '@open-wc/testing';
import { createSampleApi } from '../../site/frame/sample-api.js';
import { test } from '../support/app.js';
import { coveredScrollTest } from '../support/stacks.js';
import { EXAMPLES, openExample } from './examples.js';
import { JOURNEYS, travel } from './journeys/index.js';

const live = EXAMPLES.filter(({ isLive }) => isLive);

// Its answers are made again in the example's window, as the real `fetch` would make them.
const SERVER = `<script>
  { const server = opener.sampleServer, real = fetch;
    fetch = async (...args) => {
      const request = new Request(...args);
      if (request.url.endsWith('.html')) return real(request);
      const answer = await server(request);
      return new Response(await answer.text(), answer);
    } }
</script>`;

describe("the manual's live examples", () => {
  it('each have a journey', () => expect(live.map(({ id }) => id)).to.have.members(Object.keys(JOURNEYS)));

  for (const example of live) {
    const run = example.id === 'recipes#route-inside-a-scrolling-panel' ? coveredScrollTest : test;
    run(example.id, async () => {
      window.sampleServer = createSampleApi({});
      const app = await openExample(example, { head: SERVER });
      await travel(example.id, {
        window: app.window,
        click: (element) => app.click(element, { settle: false }),
        hover: (element) => app.hover(element),
        type: (text) => app.press(...text),
        back: () => app.back(),
        takeProblems: () => app.errors.splice(0).map(({ message }) => message),
      });
    });
  }
});
