// The JSON API of demo/notes, as middleware for the development server. It keeps its notes in memory.
import { json } from 'node:stream/consumers';
import { translate } from './demo-languages.js';

const PAGE_SIZE = 6;
const SAMPLES = [
  ['Welcome', 'This app is plain HTML. Search as you type, open a note, edit it, or write your own.', 'help'],
  [
    'Try a refusal',
    'Give a note the title of another. The server says no, and what you typed stays.',
    'help',
  ],
  ['Rye bread', 'Starter at night. Mix at eight, fold twice, and bake for 50 minutes.', 'kitchen'],
  ['Packing list', 'Rain jacket, boots, map, flask and the small torch.', 'travel'],
  ['Ferry times', 'On the hour until the end of March. The last boat back is at nine.', 'travel'],
  ['Seeds to order', 'Broad beans, chard and two kinds of squash.', 'garden'],
  ['Lentil soup', 'Onion, carrot, red lentils and cumin. Finish with lemon.', 'kitchen'],
  ['Bicycle', 'New brake pads, and oil the chain.', 'errands'],
  ['Pruning', 'Apples in winter, plums in summer.', 'garden'],
  ['Library', 'Three books are due on Friday.', 'errands'],
  ['Coast walk', 'Eleven kilometres. Go at low tide.', 'travel'],
  ['Pancakes', 'One egg, one cup of flour and one of milk.', 'kitchen'],
  ['Compost', 'Turn it on the first dry weekend.', 'garden'],
  ['Spare key', 'Have one cut for the shed.', 'errands'],
];

export function notesApi() {
  let notes = SAMPLES.map(([title, text, tag], index) => ({
    id: SAMPLES.length - index,
    title,
    text,
    tags: [tag],
    pinned: !index,
  }));
  let lastId = notes.length;

  function list({ q = '', page }) {
    const found = notes
      .filter(({ title, text, tags }) =>
        [title, text, ...tags].join(' ').toLowerCase().includes(`${q}`.trim().toLowerCase()),
      )
      .sort((a, b) => b.pinned - a.pinned || b.id - a.id);
    const pages = Math.ceil(found.length / PAGE_SIZE);
    page = Math.max(1, Math.min(pages, parseInt(page) || 1));
    const items = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
    return [200, { items, page, pages, previous: page - 1 || null, next: page < pages ? page + 1 : null }];
  }

  function save(note, fields, say) {
    const title = String(fields?.title ?? '').trim();
    const isTaken = notes.some(
      (other) => other !== note && other.title.toLowerCase() === title.toLowerCase(),
    );
    if (!title || isTaken)
      return [
        422,
        {
          reason: title
            ? say('Another note is called “%s”.').replace('%s', () => title)
            : say('A note needs a title.'),
        },
      ];
    if (!note) notes.push((note = { id: ++lastId, tags: [] }));
    return [200, Object.assign(note, { title, text: String(fields.text ?? ''), pinned: !!fields.pinned })];
  }

  async function answer({ method, query, req, state }, id) {
    const say = (phrase) => translate(phrase, state.language);
    const fields = () => json(req).catch(() => null);
    if (!id) return method === 'POST' ? save(undefined, await fields(), say) : list(query);
    const note = notes.find((other) => `${other.id}` === id);
    if (!note) return [404, { reason: say('That note is gone.') }];
    if (method === 'PUT') return save(note, await fields(), say);
    if (method !== 'DELETE') return [200, note];
    notes = notes.filter((other) => other !== note);
    return [204];
  }

  return async (context, next) => {
    const [isForApi, id] = /^\/demo\/notes\/api\/notes(?:\/([^/]+))?$/.exec(context.path) ?? [];
    if (!isForApi) return next();
    const [status, body] = await answer(context, id);
    context.respond = false;
    context.res
      .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
      .end(JSON.stringify(body));
  };
}
