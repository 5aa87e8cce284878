// The RealWorld API, as far as the app uses it.
import { text } from 'node:stream/consumers';
import { addSamples } from './samples.js';
import { Refusal, refuse, Store } from './store.js';

/** The handlers for one request, by method and path. `viewer` is whoever its token belongs to. */
function handlersFor(store, { viewer, query, body }) {
  const me = () => viewer ?? refuse(401, 'token', 'is missing or has expired');
  const found = (record, kind) => record ?? refuse(404, kind, 'not found');
  const mine = (record) => (record.author === me() ? record : refuse(403, 'author', 'is someone else'));
  const userNamed = (name) => store.users.find(({ username }) => username === name);
  const articleAt = (slug) =>
    found(
      store.articles.find((article) => article.slug === slug),
      'article',
    );
  const remove = (list, record) => void list.splice(list.indexOf(mine(record)), 1);

  const account = ({ username, email, bio, image, token }) => ({
    user: { username, email, bio, image, token },
  });
  const profile = (user) => {
    const { username, bio, image } = user;
    return { username, bio, image, following: !!viewer?.follows.has(user) };
  };
  const signed = (record) => ({ ...record, author: profile(record.author) });
  const article = ({ fans, ...record }) => ({
    ...signed(record),
    comments: undefined,
    favorited: fans.has(viewer),
    favoritesCount: fans.size,
  });

  function page(isWanted) {
    const all = store.articles.filter(isWanted);
    const [offset, limit] = [Math.max(0, query.offset ?? 0), Number(query.limit ?? 20)];
    return { articles: all.slice(offset, offset + limit).map(article), articlesCount: all.length };
  }
  const matchesQuery = ({ tagList, author, fans }) =>
    (!query.tag || tagList.includes(query.tag)) &&
    (!query.author || author.username === query.author) &&
    (!query.favorited || fans.has(userNamed(query.favorited)));

  const follow = (change) => (name) => {
    const user = found(userNamed(name), 'profile');
    me().follows[change](user);
    return { profile: profile(user) };
  };
  const favorite = (change) => (slug) => {
    articleAt(slug).fans[change](me());
    return { article: article(articleAt(slug)) };
  };

  return {
    'POST users': () => account(store.saveUser(body.user)),
    'POST users/login': () => account(store.signIn(body.user)),
    'GET user': () => account(me()),
    'PUT user': () => account(store.saveUser(body.user, me())),
    'GET profiles/*': (name) => ({ profile: profile(found(userNamed(name), 'profile')) }),
    'POST profiles/*/follow': follow('add'),
    'DELETE profiles/*/follow': follow('delete'),
    'GET tags': () => ({ tags: [...new Set(store.articles.flatMap(({ tagList }) => tagList))].slice(0, 20) }),
    'GET articles': () => page(matchesQuery),
    'GET articles/feed': () => me() && page(({ author }) => viewer.follows.has(author)),
    'POST articles': () => ({ article: article(store.addArticle(body.article, me())) }),
    'GET articles/*': (slug) => ({ article: article(articleAt(slug)) }),
    'PUT articles/*': (slug) => ({
      article: article(store.saveArticle(body.article, mine(articleAt(slug)))),
    }),
    'DELETE articles/*': (slug) => remove(store.articles, articleAt(slug)),
    'POST articles/*/favorite': favorite('add'),
    'DELETE articles/*/favorite': favorite('delete'),
    'GET articles/*/comments': (slug) => ({ comments: articleAt(slug).comments.map(signed) }),
    'POST articles/*/comments': (slug) => ({
      comment: signed(store.addComment(body.comment, articleAt(slug), me())),
    }),
    'DELETE articles/*/comments/*': (slug, id) => {
      const { comments } = articleAt(slug);
      remove(
        comments,
        found(
          comments.find((comment) => `${comment.id}` === id),
          'comment',
        ),
      );
    },
  };
}

async function answer(store, request) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  const handlers = handlersFor(store, {
    viewer: store.users.find(({ token }) => request.headers.authorization === `Token ${token}`),
    query: Object.fromEntries(searchParams),
    body: JSON.parse((await text(request)) || '{}'),
  });
  const line = `${request.method} ${pathname.slice('/api/'.length)}`;
  for (const [route, handler] of Object.entries(handlers)) {
    const match = new RegExp(`^${route.replaceAll('*', '([^/]+)')}/?$`).exec(line);
    if (match) return handler(...match.slice(1).map(decodeURIComponent));
  }
  refuse(404, 'address', 'not found');
}

/** Gives a handler for the requests below /api/, with sample records of its own. */
export function createApi() {
  const store = new Store();
  addSamples(store);
  return async (request, response) => {
    const send = (status, body) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
    try {
      const body = await answer(store, request);
      const isCreated = request.method === 'POST' && /\/(users|articles|comments)\/?$/.test(request.url);
      send(!body ? 204 : isCreated ? 201 : 200, body);
    } catch (error) {
      if (error instanceof Refusal) send(error.status, { errors: error.errors });
      else send(400, { errors: { request: ['is malformed'] } });
    }
  };
}
