// The API's records and their rules. All of it is in memory, passwords too, so it is only for trying the app.
import { randomUUID } from 'node:crypto';

/** An answer other than a success. `errors` has a list of messages for each field. */
export class Refusal extends Error {
  constructor(status, errors) {
    super(JSON.stringify(errors));
    Object.assign(this, { status, errors });
  }
}

export function refuse(status, field, message) {
  throw new Refusal(status, { [field]: [message] });
}

function requireText(record, fields) {
  const blank = fields.filter((field) => typeof record[field] !== 'string' || !record[field].trim());
  if (blank.length)
    throw new Refusal(422, Object.fromEntries(blank.map((field) => [field, ["can't be blank"]])));
}

/** A name or a tag becomes one segment of an address. */
const fitsInPath = (text) => typeof text === 'string' && !/^\.*$|^\s|\s$/.test(text);

/** `record` with those of `changes` that are among `fields`. */
function changed(record, changes = {}, fields) {
  const given = Object.entries(changes ?? {}).filter(([field]) => fields.includes(field));
  return { ...record, ...Object.fromEntries(given) };
}

export class Store {
  users = [];
  /** Newest first. */
  articles = [];
  #lastId = 0;

  /** Without `user`, it adds one. */
  saveUser(changes, user = { token: randomUUID(), follows: new Set() }) {
    const next = changed(user, changes, ['username', 'email', 'password', 'bio', 'image']);
    requireText(next, ['username', 'email', 'password']);
    if (!fitsInPath(next.username)) refuse(422, 'username', 'is invalid');
    for (const field of ['username', 'email']) {
      if (this.users.some((other) => other !== user && other[field] === next[field]))
        refuse(409, field, 'has already been taken');
    }
    if (!this.users.includes(user)) this.users.push(user);
    return Object.assign(user, next, { bio: next.bio || null, image: next.image || null });
  }

  signIn(credentials = {}) {
    requireText(credentials, ['email', 'password']);
    const { email, password } = credentials;
    const user = this.users.find((one) => one.email === email && one.password === password);
    return user ?? refuse(401, 'email or password', 'is invalid');
  }

  addArticle(fields, author, createdAt = new Date()) {
    const article = { author, createdAt, tagList: [], fans: new Set(), comments: [] };
    this.saveArticle(fields, article);
    const words = article.title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
    article.slug = [...words, ++this.#lastId].join('-');
    this.articles.unshift(article);
    return article;
  }

  saveArticle(changes, article) {
    const next = changed(article, changes, ['title', 'description', 'body', 'tagList']);
    requireText(next, ['title', 'description', 'body']);
    if (!Array.isArray(next.tagList) || !next.tagList.every(fitsInPath)) refuse(422, 'tagList', 'is invalid');
    return Object.assign(article, next, { updatedAt: new Date() });
  }

  addComment(fields = {}, article, author) {
    requireText(fields, ['body']);
    const now = new Date();
    article.comments.unshift({
      id: ++this.#lastId,
      body: fields.body,
      author,
      createdAt: now,
      updatedAt: now,
    });
    return article.comments[0];
  }
}
