import { expect } from '@open-wc/testing';
import { FULL_SCRIPT, open, openRoot, test } from '../../support/app.js';
import { json, openPrerendered } from '../../support/prerendered.js';

const ROUTES = `<nav-switch>
  <nav-route path="/"></nav-route>
  <nav-route path="posts/*" page-title="Posts" page-description="All posts" page-image="/posts.png">
    <nav-route path=":id" fetch="/api" page-description="[[data.text]]"></nav-route>
  </nav-route>
  <nav-route path="photo" fetch="/api" page-image="[[data.url]]"></nav-route>
</nav-switch>`;
const OWN_TAG = '<meta name="description" content="The site">';
const files = { '/api': json({ text: 'A <b>post</b>', url: 'javascript:alert(1)' }) };

function tagsOf(app) {
  const tags = app
    .$$('meta[name], meta[property], link[rel=canonical]')
    .map((tag) => [
      tag.name || tag.rel || tag.getAttribute('property'),
      (tag.content ?? tag.href).replace(location.origin, '~'),
    ]);
  return tags.map((tag) => tag.join(' ')).sort();
}

const AT_A_POST = [
  'canonical ~/posts/1',
  'description A <b>post</b>',
  'og:description A <b>post</b>',
  'og:image ~/posts.png',
  'og:title Posts',
  'og:url ~/posts/1',
];
const AT_HOME = ['canonical ~/', 'description The site', 'og:url ~/'];

describe('page-description and page-image', () => {
  test("come from the deepest route that has one, and give way to the page's own tags", async () => {
    const app = await openRoot(ROUTES, { files, head: OWN_TAG + FULL_SCRIPT });
    expect(tagsOf(app)).to.eql(['description The site']);
    await app.go('/posts/1?from=feed#top');
    expect(tagsOf(app)).to.eql(AT_A_POST);
    await app.go('/');
    expect(tagsOf(app)).to.eql(AT_HOME);
  });

  test('go on the same way from a prerendered page', async () => {
    const app = await openPrerendered(ROUTES, { files, head: OWN_TAG, at: '/posts/1' });
    expect(tagsOf(app)).to.eql(AT_A_POST);
    await app.takeOver();
    expect(tagsOf(app)).to.eql(AT_A_POST);
    await app.go('/');
    expect([app.document.title, tagsOf(app)]).to.eql(['Own title', AT_HOME]);
  });

  test('take a function of the route', async () => {
    const app = await openRoot('<nav-route path=":id"></nav-route>', { at: '/7' });
    app.$('nav-route').pageDescription = ({ params }) => `Number ${params.id}`;
    await app.settled();
    expect(tagsOf(app)).to.include('description Number 7');
  });

  test('leave out an image whose address is code', async () => {
    const app = await openRoot(ROUTES, { files, at: '/photo' });
    expect([tagsOf(app), app.takeErrors().length]).to.eql([[], 1]);
  });

  test('give no canonical link with hash history', async () => {
    const app = await open(`<nav-root>${ROUTES}</nav-root>`, { files, at: '/#/posts/1' });
    expect(tagsOf(app)).to.eql(AT_A_POST.filter((tag) => !/canonical|og:url/.test(tag)));
  });

  test('are left to an app that manages the title', async () => {
    const app = await openRoot(ROUTES, { files, at: '/posts/1', attributes: 'manual="title"' });
    expect(tagsOf(app)).to.eql([]);
  });
});
