import { expect } from '@open-wc/testing';
import { openRoot, otherOrigin, test, until } from '../../support/app.js';
import { CORS, PAGE, redirectTo } from '../../support/forms.js';
import { notIn } from '../../support/engines.js';
import { pages } from '../../support/pages.js';
import { takeMessages } from '../../support/templates.js';

const utf8 = (text) => [...new TextEncoder().encode(text)];
const raw = (text) => Array.from(text, (letter) => letter.charCodeAt(0));
const typed = (charset, type = 'text/html') => ({ 'Content-Type': `${type}; charset=${charset}` });
const JAPAN = '\x93\xfa\x96\x7b';

const withFile = (file, files) =>
  openRoot('<nav-route html="/page.html"></nav-route>', { files: { '/page.html': file, ...files } });
const withJson = (file, template = '[[data]]') =>
  openRoot(`<nav-route fetch="/api"><template>${template}</template></nav-route>`, {
    files: { '/api': file },
  });

describe('an html file reads as it does in a frame', () => {
  for (const [name, bytes, headers, text] of [
    ['Shift_JIS with a bad byte', raw(`<meta charset="Shift_JIS"><p>${JAPAN}</p><!--\xff-->`), {}, '日本'],
    ['the same, by its header', raw(`<p>${JAPAN}</p><!--\xff-->`), typed('"shift_jis"'), '日本'],
    [
      'charset=unicode',
      utf8('<meta http-equiv=Content-Type content="text/html; charset=unicode"><p>Café.'),
      {},
      'Café.',
    ],
    [
      'a charset in a description',
      raw(`<meta name="description" content="charset=latin1"><meta charset="shift_jis"><p>${JAPAN}`),
      {},
      '日本',
    ],
    [
      'a charset in a comment',
      raw('<!-- <meta charset="koi8-r"> --><meta charset=cp1252><p>Caf\xe9'),
      {},
      'Café',
    ],
    [
      'a declared text that is UTF-8 by chance',
      raw('<meta charset="windows-1252"><p>Gru\xdf\x93'),
      {},
      'Gruß“',
    ],
    ['a byte-order mark and a bad byte', [...utf8('\ufeff<p>Café<!--'), 0xe9], typed('latin1'), 'Café'],
    ['ISO-2022-JP', raw('<meta charset="iso-2022-jp"><p>\x1b$BF|K\\\x1b(B'), {}, '日本'],
    ['old line ends', raw('<pre>\r\na\rb\r\nc</pre>'), typed('utf-8'), 'a\nb\nc'],
  ]) {
    test(`with ${name}`, async () => {
      const app = await withFile({ bytes, headers });
      const frame = Object.assign(app.document.createElement('iframe'), { src: '/page.html' });
      await new Promise((resolve) => (app.document.body.appendChild(frame).onload = resolve));
      expect([app.$('p, pre').textContent, frame.contentDocument.querySelector('p, pre').textContent]).to.eql(
        [text, text],
      );
    });
  }
});

describe('an html file', () => {
  test('that declares nothing is UTF-8', async () =>
    expect(
      (await withFile({ bytes: utf8('<meta name="description" content="charset=latin1">Grüße') })).text,
    ).to.equal('Grüße'));

  for (const type of ['text/plain', 'application/octet-stream', 'text/plain; charset=latin1']) {
    test(`is read though it is served as ${type}`, async () => {
      const bytes = (type.includes('latin1') ? raw : utf8)('<p>Grüße</p>');
      expect((await withFile({ bytes, headers: { 'Content-Type': type } })).text).to.equal('Grüße');
    });
  }

  test("is not taken for the app's page because of a script that they share", async () => {
    const script = '<script type="module" src="/shared.js"></script>';
    const app = await openRoot(`${script}<nav-route html="/page.html"></nav-route>`, {
      files: { '/page.html': `<p>Mine</p>${script}`, '/shared.js': '' },
    });
    expect(app.text).to.equal('Mine');
  });

  test('may be empty', async () => expect((await withFile('')).text).to.equal(''));

  for (const [name, bytes, headers] of [
    ['an undeclared legacy encoding', raw('\x84Gru\xdf\x93!'), {}],
    ['one in an attribute', raw('<img alt="Caf\xe9">'), {}],
    ['one in a list', raw('<template if="path">Caf\xe9.</template>'), {}],
    ['a charset that is not true', raw('\xab caf\xe9 \xbb'), typed('utf-8')],
  ]) {
    test(`fails for ${name}, and says what to do`, async () => {
      const app = await withFile({ bytes, headers });
      expect(takeMessages(app)).to.match(/page.html" has bytes that are not UTF-8. Save it as UTF-8/);
    });
  }

  test('keeps the style and the template that begin it', async () => {
    const app = await withFile(
      '<style>b { display: none }</style><template if="path">A</template> <b>B</b> C',
    );
    expect(app.text).to.equal('A C');
  });

  test('is no whole document for the tags in its text', async () => {
    const app = await withFile(
      '<template if="path">A</template> <iframe srcdoc="<p></p><body>"></iframe><textarea><html></textarea>',
    );
    expect(app.text).to.match(/^A/);
  });
});

describe('an html file that is redirected', () => {
  test('to a sign-in page fails, and is then fetched again', async () => {
    const app = await withFile(redirectTo('/sign-in?next=/page.html', 302), { '/sign-in': PAGE });
    expect(takeMessages(app)).to.match(/was redirected to ".*sign-in.*refresh\(\)/);
    await app.serve({ '/page.html': 'Mine' });
    await app.navigator.refresh();
    expect(app.text).to.equal('Mine');
  });

  for (const [where, path] of [
    ['to another origin', '/v2/page.html'],
    ['by way of another origin', '/bounce'],
  ]) {
    test(`${where} fails, even if that lets anyone read it`, async () => {
      const back = redirectTo(`${location.origin}/v2/page.html`, 302);
      const app = await withFile(redirectTo((await otherOrigin()) + path, 302), {
        '/bounce': { ...back, headers: { ...back.headers, ...CORS } },
        '/v2/page.html': { body: 'Theirs', headers: CORS },
      });
      expect(app.takeErrors()).to.eql(['load-failed']);
      expect(app.text).to.not.include('Theirs');
    });
  }

  for (const to of ['/page', '/page/', '/v2/page.4f1.html']) {
    test(`to ${to} by a tidy host shows`, async () =>
      expect((await withFile(redirectTo(to, 308), { [to]: 'Mine' })).text).to.equal('Mine'));
  }
});

describe('JSON', () => {
  for (const [name, bytes, charset] of [
    ['UTF-8 labelled ISO-8859-1', utf8('"Grüße"'), 'ISO-8859-1'],
    ['UTF-8 labelled UTF-16', utf8('"Grüße"\r\n\t'), 'utf-16'],
  ]) {
    test(`is read in ${name}`, async () =>
      expect((await withJson({ bytes, headers: typed(charset, 'application/json') })).text).to.equal(
        'Grüße',
      ));
  }

  test('keeps the digits of a long integer, and every other value as it is', async () => {
    const body = String.raw`[1234567890123456789,-9007199254740993,9007199254740992,1234567890123456,0.12345678901234567890,
      12345678901234567890.5,1e-1234567890123456,"\\","a \" 1234567890123456789",{"12345678901234567890":1}]`;
    const app = await withJson(body, '<a href="/p/[[data.0]]"></a>');
    expect(JSON.stringify(app.$('nav-route').info.data)).to.equal(
      JSON.stringify(['1234567890123456789', '-9007199254740993', ...JSON.parse(body).slice(2)]),
    );
    expect(app.$('a').pathname).to.equal('/p/1234567890123456789');
  });

  test('in a legacy encoding fails, whatever its label', async () => {
    const app = await withJson({ bytes: raw('"Grüße"'), headers: typed('ISO-8859-1', 'application/json') });
    expect(takeMessages(app)).to.match(/save it as UTF-8/);
  });

  test("with a fault fails with the browser's message", async () => {
    const body = '{\r\n  "a": 1,\r\n}';
    const app = await withJson(body);
    const { message } = await new Promise((resolve) => resolve(JSON.parse(body))).catch((error) => error);
    expect(takeMessages(app).join()).to.include(message);
  });
});

describe('a reload asks the server, though the browser may cache the answer', () => {
  // A run has its own address, since the browser keeps these answers.
  const cached = (body) => ({
    body,
    headers: { 'Cache-Control': 'private', 'Last-Modified': new Date(0).toUTCString() },
  });
  const SAVE = '<nav-form json><form method="post" action="/save"><button>Add</button></form></nav-form>';

  for (const [name, reload] of Object.entries({
    'refresh()': (app) => app.navigator.refresh(),
    'invalidate(), on a new screen': async (app) => (
      await app.go('/'),
      app.navigator.invalidate('/list'),
      app.go('/list')
    ),
    'a save': async (app) => (
      await app.click('button'),
      until(() => !app.$('nav-form').matches(':state(pending)'))
    ),
  })) {
    notIn('WebKit', 'under automation it has no HTTP cache')(`after ${name}`, async () => {
      const url = `/list-${Math.random()}`;
      const app = await openRoot(
        pages(`<nav-route path="list" fetch="${url}"><template>[[data]] ${SAVE}</template></nav-route>`),
        { at: '/list', files: { [url]: cached('1'), '/save': '{}' } },
      );
      const visitAgain = async () => (await app.go('/'), await app.go('/list'), app.text);
      await app.serve({ [url]: cached('2') });
      expect(await visitAgain()).to.equal('1 Add');
      await reload(app);
      expect([app.text, await visitAgain(), (await app.requestsFor(url)).length]).to.eql([
        '2 Add',
        '2 Add',
        2,
      ]);
    });
  }
});
