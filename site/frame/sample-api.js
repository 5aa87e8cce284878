// The server of the live examples, which docs/install.md describes. Each example has its own, in memory.

const POSTS = [
  { id: 1, title: 'Spring tides', text: 'The water is highest at full moon.', day: '2025-03-14' },
  { id: 2, title: 'The night ferry', text: 'It leaves at ten, in any weather.', day: '2025-04-02' },
  { id: 3, title: 'A new pier', text: 'Work begins in the autumn.', day: '2025-05-20', draft: true },
];
const BOOKS = [
  { id: 1, title: 'The Time Machine', year: 1895 },
  { id: 2, title: 'Treasure Island', year: 1883 },
];
const FIXED = {
  '/api/order': { day: '2024-03-05', total: 1234.5, status: 'sent', items: ['tea', 'cups'] },
  '/api/report': { visitors: 1280 },
  '/api/thread': [
    { text: 'Is the ferry running?', replies: [{ text: 'Yes.', replies: [{ text: 'Thank you.' }] }] },
  ],
};
const PRIVATE = { '/api/me': { id: 7, name: 'Guest' }, '/api/users/7/inbox': ['Welcome', 'Your ticket'] };
const TOKEN = 'sample-token';
const PAGE_SIZE = 2;

/** Gives a `fetch` that answers from `files`, by path, and from the sample data. What changes is kept in `saved`. */
export function createSampleApi(files, saved = {}) {
  const lists = (saved.lists ??= structuredClone({ '/api/posts': POSTS, '/books': BOOKS }));

  function answer({ method, headers }, { pathname, searchParams }, body) {
    if (pathname in FIXED) return [200, FIXED[pathname]];
    if (pathname === '/api/broken') return [500, { message: 'The server has failed.' }];
    if (pathname === '/api/echo') return [200, body];
    if (pathname === '/api/session') {
      saved.isSignedIn = method === 'POST' && body.password === 'secret';
      if (method === 'DELETE') return [200, {}];
      return saved.isSignedIn ? [200, { token: TOKEN }] : [401, { message: 'That password is wrong.' }];
    }
    if (pathname in PRIVATE) {
      const isKnown = saved.isSignedIn || headers.get('Authorization') === `Bearer ${TOKEN}`;
      return isKnown ? [200, PRIVATE[pathname]] : [401, { message: 'Sign in first.' }];
    }
    const [, name, id] = /^(.*?)(?:\/(\d+))?$/.exec(pathname);
    const list = lists[name];
    const record = list?.find((one) => one.id === Number(id));
    if (!list || (id && !record)) return [404, { message: 'There is no such record.' }];
    if (method === 'GET') return [200, record ?? select(list, searchParams)];
    if (method === 'DELETE') return [200, record ? list.splice(list.indexOf(record), 1)[0] : {}];
    if (!(body.title?.length >= 3)) return [422, { errors: { title: 'Use at least three letters.' } }];
    if (record) return [200, Object.assign(record, body)];
    list.push({ ...body, id: (list.at(-1)?.id ?? 0) + 1 });
    return [201, list.at(-1)];
  }

  return async (...args) => {
    const request = new Request(...args);
    const url = new URL(request.url);
    if (url.pathname in files)
      return new Response(files[url.pathname], { headers: { 'Content-Type': 'text/html' } });
    const body = await bodyOf(request);
    await new Promise((resolve) => setTimeout(resolve, url.pathname === '/api/report' ? 1500 : 60));
    request.signal.throwIfAborted();
    const [status, value] = answer(request, url, body);
    return Response.json(value, { status });
  };
}

function select(list, query) {
  const words = query.get('q')?.toLowerCase() ?? '';
  const found = list.filter(({ title }) => title.toLowerCase().includes(words));
  const page = Number(query.get('page'));
  return page ? found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) : found;
}

async function bodyOf(request) {
  const type = request.headers.get('Content-Type') ?? '';
  if (type.includes('json')) return request.json();
  return type.includes('form') ? Object.fromEntries(await request.formData()) : {};
}
