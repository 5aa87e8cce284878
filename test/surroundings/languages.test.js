import { expect } from '@open-wc/testing';
import { test, until } from '../support/app.js';
import { visibleText } from '../support/dom.js';
import { form, onPage, submit } from '../support/forms.js';
import { openStack } from '../support/stacks.js';

const page = (path, attributes = '', bar = '') =>
  `<nav-route path="${path}" ${attributes}><template><nav-bar ${bar}></nav-bar></template></nav-route>`;

function setup({ defineLabels }) {
  defineLabels('de', { back: 'Zurück', close: 'Schließen', ok: 'Gut', resize: 'Höhe: [[height]]' });
  defineLabels('DE', { errorTitle: 'Fehler', notLoaded: '<b>Nicht geladen</b>' });
  defineLabels('de-CH', { close: 'Schliessen' });
}

const openIn = (language, routes, at) =>
  openStack(page('/') + routes, {
    at,
    setup,
    stack: `lang="${language}"`,
    files: { '/api': { status: 500 } },
  });

describe('labels', () => {
  for (const [language, words] of Object.entries({
    de: ['Zurück', 'Schließen'],
    'de-AT': ['Zurück', 'Schließen'],
    'de-ch-1996': ['Zurück', 'Schliessen'],
    den: ['Back', 'Close'],
    '': ['Back', 'Close'],
  })) {
    test(`for lang="${language}" are ${words}`, async () => {
      const app = await openIn(language, page('a') + page('a/b', 'presentation="sheet"'), '/a');
      const back = app.text;
      await app.go('/a/b');
      expect([back, visibleText(app.visible('[part=close]'))]).to.eql(words);
    });
  }

  test('are those of the nearest lang, and an attribute wins', async () => {
    const app = await openIn('de', page('a', 'lang="en"') + page('b', '', 'back-label="Hoch"'), '/a');
    const first = app.text;
    await app.go('/b');
    await app.still();
    expect([first, app.text]).to.eql(['Back', 'Hoch']);
  });

  test('follow a change of lang and a late definition', async () => {
    const app = await openIn('de', page('a', 'presentation="sheet" detents="50% fit"'), '/a');
    const words = () => [app.text, app.$('[part=handle]').ariaLabel].join();
    expect(words()).to.equal('Schließen,Höhe: 50%');
    app.$('nav-stack').lang = 'fr';
    await until(() => words() === 'Close,Resize, now 50%');
    app.library.defineLabels('fr', { close: 'Fermer' });
    app.library.defineLabels('en', { resize: 'Size [[height]]' });
    expect(words()).to.equal('Fermer,Size 50%');
    await app.click('[part=handle]');
    await until(() => words() === 'Fermer,Size 2/2');
  });

  test('of a failed screen are text', async () => {
    const app = await openIn('de', page('a', 'fetch="/api"'), '/a');
    expect([app.text, app.takeErrors()]).to.eql(['Zurück Fehler <b>Nicht geladen</b>', ['load-failed']]);
  });

  test("of an alert follow the element that asks, and so does the alert's direction", async () => {
    const app = await openIn('de', '');
    app.$('nav-stack').dir = 'rtl';
    app.library.showAlert(app.$('nav-bar'), { title: 'Fertig' });
    const [dialog] = app.dialogs;
    expect([app.text, dialog.matches(':lang(de)'), app.window.getComputedStyle(dialog).direction]).to.eql([
      'Fertig Gut',
      true,
      'rtl',
    ]);
  });

  for (const [answer, words] of [
    [{ status: 422, body: '' }, 'Abgelehnt: 422'],
    [{ status: 504, body: '' }, 'Keine Antwort (504).'],
    [
      { status: 200, body: '{', headers: { 'Content-Length': '9' }, isCut: true },
      /^Keine Antwort( \(200\))?\.$/,
    ],
  ]) {
    test(`of a form say ${words}`, async () => {
      const app = await onPage(form('json lang="de"'), answer);
      app.library.defineLabels('de', {
        notAccepted: 'Abgelehnt: [[status]]',
        noAnswer: 'Keine Antwort ([[status]]).',
      });
      await submit(app);
      const text = visibleText(app.visible('[part=error]'));
      expect(typeof words === 'string' ? text === words : words.test(text), text).to.equal(true);
    });
  }

  test('that are unknown or no text get a warning, and the others count', async () => {
    const app = await openIn('fr', page('a'), '/a');
    app.library.defineLabels('fr', { bak: 'Retour', close: 7, back: 'Retour' });
    expect([
      app.text,
      app.takeWarnings().map((text) => /ignores "(\w+)"\. Give text for: back,/.exec(text)[1]),
    ]).to.eql(['Retour', ['bak', 'close']]);
  });
});
