import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';

async function filled(template, value) {
  const app = await openRoot(
    `<nav-route path="p/:v/*" page-title="[[query.v]]"><template>${template}</template></nav-route>`,
  );
  app.fill = (text) => app.go('/p/x', { query: { v: text } });
  await app.fill(value);
  return app;
}

describe('placeholders', () => {
  for (const text of ['"><img src=x onerror=alert(1)>', '[[path]]', '$& $1', '__proto__']) {
    test(`keep ${text} as text, from the path, query, hash or state`, async () => {
      const app = await filled(
        '<p title="[[query.v]]">[[params.v]]|[[query.v]]|[[state.v]]</p><i>[[hash]]</i>',
        '',
      );
      await app.go(`/p/${encodeURIComponent(text)}#${text}`, { query: { v: text }, state: { v: text } });
      expect([app.$('p').textContent, app.$('p').title, app.document.title]).to.eql([
        `${text}|${text}|${text}`,
        text,
        text,
      ]);
      expect([app.$('i').textContent, app.$('img')]).to.eql([app.window.location.hash, null]);
    });
  }

  test('give nothing for what is missing, and leave other brackets alone', async () => {
    const app = await filled('([[data.a.b]][[query.no]][[params.constructor]]) [[wiki]] [[ params.v ]]', '');
    expect(app.text).to.equal('() [[wiki]] x');
  });

  test('follow a script that edits the template, or a list in it, between two entries', async () => {
    const app = await filled('<p>[[params.v]]</p><template if="params.v"><b>old</b></template>', '');
    const { content } = app.$('template');
    const reenter = async () => {
      await app.go('/');
      await app.fill('a');
      return app.text;
    };
    expect(await reenter()).to.equal('x old');
    content.querySelector('p').textContent = '[[query.v]]';
    expect(await reenter()).to.equal('a old');
    content.querySelector('template').content.querySelector('b').textContent = 'new';
    expect(await reenter()).to.equal('a new');
  });

  test('are not filled in scripts, styles, srcdoc or handlers', async () => {
    const template =
      '<script type="text/plain">[[query.v]]</script><style>/* [[query.v]] */</style><iframe srcdoc="[[query.v]]"></iframe><b onclick="[[query.v]]" style="top: [[query.v]]"></b><svg><set to="[[query.v]]"></set></svg><nav-route path="no" src="[[query.v]]"></nav-route>';
    const app = await filled(template, 'filled');
    expect(app.$('nav-route').innerHTML).to.not.include('filled');
    await until(() => app.warnings.length >= 6);
    expect(app.takeWarnings().map((message) => /never filled in (.*?)\./.exec(message)[1])).to.eql([
      '<style>',
      'the attribute srcdoc',
      'the attribute onclick',
      'the attribute style',
      '<set>',
      'the attribute src',
    ]);
  });

  test('are one component inside a URL', async () => {
    const app = await filled(
      '<a id="a" href="/u/[[query.v]]?q=[[query.v]]"></a><a id="b" href="/[[query.no]]/[[query.v]]"></a><nav-link to="[[path]]/edit"></nav-link>',
      'a/b&c',
    );
    expect(app.$('#a').getAttribute('href')).to.equal('/u/a%2Fb%26c?q=a%2Fb%26c');
    expect(app.$('#b').getAttribute('href')).to.equal('/a%2Fb%26c');
    expect(app.$('nav-link').to).to.equal('/p/x/edit');
    await app.fill('..');
    expect([app.$('#a').hasAttribute('href'), app.takeErrors()]).to.eql([
      false,
      ['unsafe-target', 'unsafe-target'],
    ]);
  });

  test('have their scheme checked as a whole URL', async () => {
    const app = await filled('<a href=" [[query.v]] "></a>', 'https://host.example/a?b');
    expect(app.$('a').href).to.equal('https://host.example/a?b');
    for (const url of [
      'javascript:alert(1)',
      '\u0001 JAVA\tscript:alert(1)',
      'data:text/html,x',
      'vbscript:x',
      'blob:x',
    ]) {
      await app.fill(url);
      expect([app.$('a').hasAttribute('href'), app.takeErrors()], url).to.eql([false, ['unsafe-target']]);
    }
  });

  test('can neither make a scheme nor become the code of one', async () => {
    const app = await filled(
      '<a href="[[query.v]]:alert(1)"></a><a href="javascript:[[query.v]]"></a>',
      'javascript',
    );
    expect([app.$('a[href]'), app.takeErrors()]).to.eql([null, ['unsafe-target', 'unsafe-target']]);
  });

  test("in a nested route's template and title belong to that route", async () => {
    const app = await filled(
      '<nav-route path=":in" page-title="In [[params.in]]"><template>[[params.in]] of [[params.v]]</template></nav-route>',
      '',
    );
    await app.go('/p/outer/inner');
    expect([app.text, app.document.title]).to.eql(['inner of outer', 'In inner']);
  });
});
