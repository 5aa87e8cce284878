import { expect } from '@open-wc/testing';
import { open, test, until } from '../support/app.js';

const openSite = (path = '') => open('', { at: `/demo/index.html${path}` });
const heading = (app) => app.visible('h1').textContent;

/** Tabs to a control and presses Enter. */
async function choose(app, text) {
  const labelOf = (element) => (element.getRootNode().host ?? element).textContent.trim();
  for (let presses = 0; !app.focused.matches('a, button') || labelOf(app.focused) !== text; presses++) {
    expect(presses, `Tab reaches "${text}"`).to.be.below(20);
    await app.press('Tab');
  }
  await app.press('Enter');
  await app.still();
}

describe('the demo site', () => {
  test('shows nested news, users, a redirect and not-found', async () => {
    const app = await openSite('#/news/ferry');
    await app.click(app.visible('nav-link', 'Next story'));
    expect(app.document.title).to.equal('The lighthouse gets new paint');
    await app.type('#/people/12');
    await app.still();
    expect(heading(app)).to.equal('User 12');
    await app.click(app.visible('nav-link', 'seven'));
    expect(heading(app)).to.equal('Not found');
    await app.click('nav-link[action=back]');
    expect(heading(app)).to.equal('User 12');
  });

  test('guards the account page, by keyboard alone', async () => {
    const app = await openSite();
    await choose(app, 'Account');
    expect(heading(app)).to.equal('Sign in');
    await choose(app, 'Sign in');
    expect(heading(app)).to.equal('You are signed in');
    await choose(app, 'Go on to your account');
    expect(heading(app)).to.equal('Your account');
    await choose(app, 'Sign out');
    expect(heading(app)).to.equal('Sign in');
  });

  test('loads the tide table on demand', async () => {
    const app = await openSite();
    expect(app.window.customElements.get('tide-table')).to.equal(undefined);
    await choose(app, 'Tides');
    await until(() => app.text.includes('Monday 06:10'));
  });

  test('asks before a letter is left', async () => {
    const app = await openSite('#/letter');
    await app.click('textarea');
    await app.press('a');
    for (const [answer, title] of [
      [false, 'Write to the editor'],
      [true, 'News'],
    ]) {
      app.window.confirm = () => answer;
      await app.click('header nav-link[to="/news"]');
      expect(heading(app)).to.equal(title);
    }
  });

  test('runs two memory routers independently', async () => {
    const app = await openSite('#/widgets');
    await app.click(app.visible('nav-link', 'Evening'));
    expect(app.$$('nav-root').map(({ navigator }) => navigator.path)).to.eql([
      '/widgets',
      '/evening',
      '/pier/1',
    ]);
  });
});
