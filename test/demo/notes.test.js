import { expect } from '@open-wc/testing';
import { deferred, open, test, until } from '../support/app.js';
import { visibleText } from '../support/dom.js';

async function openNotes(path = '') {
  const app = await open('', { at: `/demo/notes/index.html${path}`, size: [500, 800] });
  app.document.body.style.setProperty('--nav-transition-duration', '1ms');
  app.document.addEventListener('securitypolicyviolation', ({ violatedDirective }) =>
    app.errors.push(violatedDirective),
  );
  app.sees = async (text) => {
    await until(() => app.text.includes(text), text);
    await app.still();
  };
  app.tabTo = async (text, hold) => {
    const label = () => app.focused.ariaLabel ?? visibleText(app.focused);
    for (let presses = 0; !app.focused.matches('a, button, input') || !label().startsWith(text); presses++) {
      expect(presses, `Tab reaches "${text}"`).to.be.below(25);
      await app.pressWith(hold, 'Tab');
    }
  };
  app.choose = async (text, next, hold) => {
    await app.tabTo(text, hold);
    await app.press('Enter');
    await app.sees(next);
  };
  return app;
}

describe('the notes app, by keyboard alone', () => {
  test("has no script but the library's", async () => {
    const app = await openNotes();
    const sources = Array.from(app.document.scripts, ({ src }) => src).filter(
      (src) => !/probe|__web|\/dist\/nav-elements/.test(src),
    );
    expect([app.text.includes('Welcome'), sources]).to.eql([true, []]);
  });

  test('searches as the user types, and has an empty state', async () => {
    const app = await openNotes();
    await app.tabTo('Search');
    await app.press(...'kitchen');
    await app.sees('Pancakes');
    expect(app.$$('li')).to.have.length(3);
    await app.press('x');
    await app.sees('No note holds “kitchenx”');
  });

  test('pages, and deletes after a confirmation', async () => {
    const app = await openNotes();
    await app.choose('Older', 'Page 2 of 3');

    await app.choose('Bicycle', 'Delete note', 'Shift');
    await app.choose('Delete note', 'gone for good');
    await app.choose('Delete', 'Page 2 of 3');
    expect([app.stack, app.text.includes('Bicycle')]).to.eql([['/notes'], false]);
    await app.type('#/notes/7');
    await app.sees('There is no such note');
  });

  test('offers a retry when a search fails', async () => {
    const app = await openNotes();
    const { fetch } = app.window;
    app.window.fetch = () => Promise.reject(new TypeError('Offline'));
    await app.tabTo('Search');
    await app.press('k');
    await app.sees('Try again');
    expect(app.takeErrors()).to.eql(['load-failed']);
    app.window.fetch = fetch;
    await app.choose('Try again', 'Page 1 of');
    expect([app.stack, app.$('[name=q]').value]).to.eql([['/notes'], 'k']);
  });

  test('keeps a half-written note through Escape and an outage', async () => {
    const app = await openNotes();
    await app.choose('New note', 'Pin to the top');
    await app.press(...'Half', 'Escape');
    await until(() => !app.dialogs.length);
    await app.choose('New note', 'Unsaved changes were kept.');
    expect([app.focused.name, app.focused.value]).to.eql(['title', 'Half']);

    const { fetch } = app.window;
    const outage = deferred();
    app.window.fetch = () => outage.promise;
    await app.press('Enter', 'Escape');
    await until(() => !app.dialogs.length);
    outage.reject(new TypeError('Offline'));
    await app.sees('Your changes may not have been saved.');
    expect(app.takeErrors()).to.eql(['load-failed']);
    app.window.fetch = fetch;
    await app.click('[part~=unsaved] a');
    await app.sees('The server did not confirm this.');
    await app.choose('Save', 'Delete note');
    expect(app.document.title).to.equal('Half');
  });

  test('creates a note after a refusal, and edits it', async () => {
    const app = await openNotes();
    await app.choose('New note', 'Pin to the top');
    await app.press(...'welcome', 'Enter');
    await app.sees('Another note is called “welcome”.');
    await app.press('s', 'Enter');
    await app.sees('Delete note');
    expect([app.stack, app.dialogs]).to.eql([['/notes', '/notes/15'], []]);

    await app.choose('Edit', 'Pin to the top');
    await app.write(app.focused, 's');
    await app.press('Enter');
    await until(() => app.document.title === 'welcomess');
    await app.back();
    await app.sees('welcomess');
  });
});
