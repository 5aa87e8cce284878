// The journeys' requests go to the real server, through a fetcher that lets a step hold their answers or cut them off.

const numbered = (folder, answer) =>
  Object.fromEntries([1, 2, 3, 7, 8, 9].map((n) => [`/api/${folder}/${n}`, answer(n)]));

export const API = {
  ...numbered('data', (n) => JSON.stringify({ n })),
  ...numbered('save', (n) => JSON.stringify({ n })),
  ...numbered('broken', (n) => (n % 2 ? { status: 500, body: '' } : { isCut: true, body: '{' })),
  '/api/invalid': { status: 422, body: '{}' },
};

/** Runs in the page. */
export function setUpNetwork({ defineFetcher }) {
  const network = (window.network = { clock: 0, staleBefore: 0, isOffline: false, held: undefined });
  defineFetcher('network', async (request, send) => {
    const askedAt = ++network.clock;
    const released = network.held && new Promise((resolve) => network.held.push(resolve));
    if (network.isOffline) throw new TypeError('Offline');
    // The answer comes even if its navigation was aborted, as from a loader that ignores its signal.
    const response = await send(request, { signal: null });
    await released;
    return request.url.includes('/data/') ? Response.json({ ...(await response.json()), askedAt }) : response;
  });
  const expectFailure = (event) => event.detail.error.code === 'load-failed' && event.preventDefault();
  document.querySelector('nav-root').addEventListener('nav-error', expectFailure);
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Holds the answers to what `start` asks for, and then lets them come in the order that `picks` choose. */
export async function withAnswersInOrder({ window: { network } }, picks, start) {
  const held = (network.held = []);
  const started = await start(nextTask);
  await nextTask();
  network.held = undefined;
  for (let turn = 0; held.length; turn++) {
    held.splice(picks[turn % picks.length] % held.length, 1)[0]();
    await nextTask();
  }
  return started;
}

/** From now on, data that was asked for earlier is out of date. */
export function markStale({ window: { network } }) {
  network.staleBefore = network.clock + 1;
}
