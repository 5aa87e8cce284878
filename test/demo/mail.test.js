import { expect } from '@open-wc/testing';
import { open, test, until } from '../support/app.js';
import { scrollerOf } from '../support/stacks.js';

async function openMail(path = '', size = [500, 700]) {
  const app = await open('', { at: `/demo/mail/index.html${path}`, size });
  app.document.body.style.setProperty('--nav-transition-duration', '1ms');
  app.tap = (text, options) => app.click(app.visible('nav-link, button', text), options);
  return app;
}

describe('the mail app', () => {
  test('keeps scroll and input from list to message to sender to another message', async () => {
    const app = await openMail();
    const list = scrollerOf(app.visible('message-list'));
    list.scrollTop = list.scrollHeight;
    const scrolled = list.scrollTop;
    await app.tap('A tour behind the scenes');
    await app.click('article input');
    await app.press('n');
    await app.tap('museum@example.com');
    await app.tap('Late opening');
    expect(app.stack).to.eql(['/mail', '/mail/24', '/mail/from/museum', '/mail/12']);
    await app.traverse(-2);
    await app.still();
    expect(app.visible('article input').value).to.equal('n');
    await app.tap('Inbox');
    expect([scrolled > 0, list.scrollTop]).to.eql([true, scrolled]);
  });

  test('composes in a sheet, picks a contact, and asks before discarding', async () => {
    const app = await openMail();
    await app.click('nav-link[to="/compose"]');
    await app.click('textarea');
    await app.press('h', 'i');
    await app.tap('Choose');
    await app.tap('bakery@example.com');
    expect([app.visible('[name=to]').value, app.visible('textarea').value]).to.eql([
      'bakery@example.com',
      'hi',
    ]);

    await app.back(false);
    await until(() => app.visible('button', 'Keep'));
    await app.press('Escape');
    await app.still();
    expect([app.window.location.hash, app.dialogs.length]).to.eql(['#/compose', 1]);
    await app.tap('Cancel', { settle: false });
    await app.tap('Discard');
    expect([app.window.location.hash, app.dialogs]).to.eql(['#/mail', []]);
  });

  test('picks a contact though nobody awaits the picker', async () => {
    const app = await openMail('#/compose/contacts');
    await app.tap('ferry@example.com');
    expect(app.visible('[name=to]').value).to.equal('ferry@example.com');
  });

  test('deletes a message after an alert', async () => {
    const app = await openMail('#/mail/2');
    await app.tap('Delete');
    await app.click('[part~=destructive]');
    await until(() => app.text.includes('Winter timetable') && !app.text.includes('Rye is back'));
    expect(app.stack).to.eql(['/mail']);
  });

  test('runs its onboarding as steps in a cover', async () => {
    const app = await openMail('#/settings');
    for (const label of ['Take the tour', 'Next', 'Next']) await app.tap(label);
    await app.press('Escape');
    expect([app.stack, app.dialogs[0].part.contains('cover')]).to.eql([['/settings', '/welcome/tabs'], true]);
    await app.tap('Start reading');
    expect([app.stack, app.navigator.canGoBack]).to.eql([['/settings'], false]);
  });

  test('pushes onto another tab', async () => {
    const app = await openMail('#/settings');
    await app.tap('Open a message');
    expect(app.stack).to.eql(['/settings']);
    await app.click('[part~=anchor][href="#/mail/1"]');
    expect(app.stack).to.eql(['/mail', '/mail/1']);
  });

  test('opens a deep link with its stack, which a reload keeps', async () => {
    const app = await openMail('#/mail/from/library');
    await app.tap('Write');
    await app.reload();
    expect([app.stack, app.visible('[name=to]').value]).to.eql([
      ['/mail', '/mail/from/library', '/compose'],
      'library@example.com',
    ]);
  });

  test('shows the list beside the detail on a wide screen', async () => {
    const app = await openMail('', [1000, 600]);
    await app.tap('Rye is back');
    await app.tap('Winter timetable');
    expect(app.stack).to.eql(['/mail', '/mail/3']);
    expect(app.visible('article').getBoundingClientRect().left).to.be.at.least(
      app.$('message-list').getBoundingClientRect().right,
    );
  });
});
