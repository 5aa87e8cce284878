// What a newcomer gets wrong. Each mistake gets one message, with its fix.
import { expect } from '@open-wc/testing';
import { MAIN_SCRIPT, openRoot, test, until } from '../support/app.js';

/** Longer than the library waits for a framework. */
const pastGrace = () => new Promise((resolve) => setTimeout(resolve, 1300));
const takeMessages = (app) => [...app.takeWarnings(), ...app.errors.splice(0).map(({ message }) => message)];

const API = { files: { '/api': '[]' } };
const inTemplate = (content) => `<nav-route><template>${content}</template></nav-route>`;

const MISTAKES = {
  'href on a link': [
    '<nav-link href="/a">A</nav-link><nav-link href="/b">B</nav-link>',
    /no "href". Write to=/,
  ],
  'an element that is never defined': [
    '<nav-route element="home-pag"></nav-route>',
    /"home-pag".*not defined.*spelling/,
  ],
  "a class's name for an element": ['<nav-route element="HomePage"></nav-route>', /"HomePage".*not defined/],
  'component for element': [
    '<nav-route component="home-page"></nav-route>',
    /no "component". Write element=/,
  ],
  'a guard that gives nothing': [
    '<nav-route guard="vague">Secret</nav-route>',
    /gave nothing.*Return true/,
    { setup: ({ defineGuard }) => defineGuard('vague', () => {}) },
  ],
  'a stack with the main script': [
    '<nav-stack><nav-route path="a"></nav-route><nav-route></nav-route></nav-stack>',
    /<nav-stack> is not defined.*full/,
    { head: MAIN_SCRIPT },
  ],
  'index for an empty path': ['<nav-route index></nav-route>', /no "index". Write path=""/],
  'redirect on a route': ['<nav-route path="/" redirect="/a"></nav-route>', /Write <nav-redirect/],
  'path on a redirect': [
    '<nav-route path="a"><nav-redirect path="b" to="/"></nav-redirect></nav-route>',
    /no "path". Write from=/,
  ],
  'back on a link': ['<nav-link back>Back</nav-link>', /Write action="back"/],
  'mode on a root': ['<nav-root mode="history"></nav-root>', /no "mode". Write history=/],
  'a hash in a link': ['<nav-link to="#/a">A</nav-link>', /leave out the "#"/],
  "a variable's name in when": ['<nav-route when="isSignedIn"></nav-route>', /always true/],
  'a form without a form': ['<nav-form><input><button></button></nav-form>', /has no <form>/],
  'a parameter in fetch': [
    '<nav-route path=":id" fetch="/api/:id"></nav-route>',
    /Write \[\[params.id]]/,
    { at: '/1' },
  ],
  'a placeholder outside a template': [
    '<nav-route fetch="/api"><h1>[[data]]</h1></nav-route>',
    /Put one <template> around/,
    API,
  ],
  'a list outside a template': [
    '<nav-route fetch="/api"><ul><template each="data"></template></ul></nav-route>',
    /Put one <template> around/,
    API,
  ],
  mustaches: [inTemplate('{{ data.title }}'), /"{{ data.title }}" is not filled/],
  'an expression': [inTemplate('<template each="data">[[index + 1]]</template>'), /no operators/],
  "another router's name for the route": [inTemplate('[[$route.params.id]]'), /is not filled/],
  'each on an element': [inTemplate('<li each="data"></li>'), /a <template each> around it/],
  'else-if': [inTemplate('<template if="data"></template><template else-if="path"></template>'), /else if=/],
  'a placeholder in a flag': [inTemplate('<input checked="[[data.done]]">'), /Write \?checked/],
  'an expression in fetch': [
    '<nav-route fetch="/api?from=[[search.page * 10]]"></nav-route>',
    /"\[\[search.page \* 10]]" is not filled.*no operators/,
    API,
  ],
  'an expression without spaces': [inTemplate('<a href="?page=[[search.page+1]]"></a>'), /no operators/],
  'a ternary in a class': [inTemplate(`<b class="[[data.on ? 'a' : 'b']]"></b>`), /no operators/],
  'two negations': [inTemplate('[[!!data.on]]'), /no operators/],
  'a filter that is never defined': [
    inTemplate('[[data.a | shout]]'),
    /defineFilter\('shout'.*one of default, is/,
  ],
  'an unknown filter in a condition': [inTemplate('<template if="data | even"></template>'), /defineFilter/],
  'an unknown filter in fetch': ['<nav-route fetch="/api/[[query.a | up]]"></nav-route>', /defineFilter/],
  'a pipe without spaces': [inTemplate('[[data.day|date]]'), /A filter needs spaces/],
  'a pipe without spaces in a row': [
    inTemplate('<template each="data" as="day">[[day|date]]</template>'),
    /A filter needs spaces/,
  ],
  'a pipe without spaces in a condition': [
    inTemplate('<template if="data.a|is 1"></template>'),
    /a space on each side/,
  ],
  "another language's filter arguments": [inTemplate("[[data.day | date:'long']]"), /date 'long'/],
  'a quote that is not closed': [inTemplate("[[data.a | default 'x]]"), /is not filled/],
  'text without quotes': [inTemplate('[[data.day | date long]]'), /"long" is no name.*in quotes/],
  'an unknown style of date': [inTemplate("[[data.day | date 'YYYY']]"), /After date, write.*'short'/],
  'a currency without a code': [inTemplate('[[data.price | currency]]'), /a code such as 'EUR'/],
  'is without a value': [inTemplate('<template if="data | is"></template>'), /After is, write one value/],
  'an unknown name before a filter': [inTemplate('[[dta.day | date]]'), /is no name here. Start with data/],
  'a fragment that is not there': [
    inTemplate('<template use="#row"></template>'),
    /<template id="row">.*"#"/,
  ],
  'a use that is not closed': [
    `<template id="a"></template>${inTemplate('<template use="a" /><p>Lost</p></template>')}`,
    /Put <\/template> right after/,
  ],
  'a use among plain children': [
    '<nav-route><p><template use="a"></template></p></nav-route>',
    /inside a route's/,
  ],
  'a fragment that is used without its item': [
    `<template id="a">[[item.name]]</template>${inTemplate('<template use="a"></template>')}`,
    /"\[\[item.name]]" is no name here/,
  ],
  'result outside to': [inTemplate('[[result.id]]'), /only in the to of a <nav-form>/],
  'use on an element': [inTemplate('<div use="row"></div>'), /Write <template use=/],
  'with, without use': [inTemplate('<template if="data" with="data"></template>'), /Write use="…" with=/],
  'a typo in a fragment that is used twice': [
    `<template id="a">[[itme.a]]</template>${inTemplate('<template use="a" with="data"></template><template if="path" use="a" with="path"></template>')}`,
    /"\[\[itme.a]]" is no name here. Start with item/,
  ],
  "a route's own field in as": ['<nav-route fetch="/api" as="params"></nav-route>', /Choose one word/, API],
  'as on a route without data': ['<nav-route as="me"></nav-route>', /Give it a fetch or a loader/],
  'optional on a route without data': ['<nav-route optional></nav-route>', /Give it a fetch or a loader/],
  "a parent's data in fetch": [
    '<nav-route optional fetch="/api/[[parent.data.id]]"></nav-route>',
    /name the outer route's data with as=/,
  ],
  'mustaches in an attribute': [inTemplate('<b title="{{ error.status }}"></b>'), /is not filled/],
  'an expression in a title': ['<nav-route page-title="[[data.title || 1]]"></nav-route>', /no operators/],
  'a placeholder in style': [
    inTemplate('<b style="width: [[data.share]]%"></b>'),
    /never filled in the attribute style.*data- attribute/,
  ],
  'an object in a URL': [
    inTemplate('<a href="/u/[[params]]"></a>'),
    /"params" is an object.*one of its fields/,
  ],
  'an object that a loader throws': [
    '<nav-route loader="fails"></nav-route>',
    /failed to load: \{"status":500}/,
    { setup: ({ defineLoader }) => defineLoader('fails', () => Promise.reject({ status: 500 })) },
  ],
  'an object that a guard throws': [
    '<nav-route guard="fails"></nav-route>',
    /failed: \{"code":7}/,
    { setup: ({ defineGuard }) => defineGuard('fails', () => Promise.reject({ code: 7 })) },
  ],
  'a value on a textarea': [inTemplate('<textarea value="[[data.text]]"></textarea>'), /between its tags/],
};

describe('one message tells of', () => {
  for (const [name, [body, message, options]] of Object.entries(MISTAKES)) {
    test(name, async () => {
      const app = await openRoot(body, options);
      await until(() => app.warnings.length + app.errors.length);
      await app.settled();
      expect(takeMessages(app)).to.have.length(1).and.to.match(message);
    });
  }

  test('a JSON form that is not a POST, which stays where it is', async () => {
    const app = await openRoot(
      '<nav-form json><form><input name="a" value="1"><button>Save</button></form></nav-form>',
    );
    await app.click('button');
    expect(takeMessages(app))
      .to.have.length(1)
      .and.to.match(/method="post"/);
    expect(app.address).to.equal('/');
  });

  test('a NavigatorController in the element that renders the root', async () => {
    const app = await openRoot('');
    const { NavigatorController } = app.library;
    class Host extends app.window.HTMLElement {
      addController = (controller) => (this.controller = controller);
    }
    app.window.customElements.define('my-app', Host);
    const host = app.document.body.appendChild(new Host());
    new NavigatorController(host).hostConnected();
    host.attachShadow({ mode: 'open' }).innerHTML = '<nav-root history="memory"></nav-root>';
    await until(() => app.warnings.length);
    expect(takeMessages(app))
      .to.have.length(1)
      .and.to.match(/<my-app> renders the <nav-root>/);
  });
});

describe('nothing is said of', () => {
  test('a framework that binds, defines or imports a little late', async () => {
    const app = await openRoot(
      '<nav-link href="/a">A</nav-link><nav-route element="late-page"></nav-route><nav-stack><nav-route>In</nav-route></nav-stack>',
      { head: MAIN_SCRIPT },
    );
    app.$('nav-link').to = '/a';
    app.window.customElements.define('late-page', class extends app.window.HTMLElement {});
    app.document.head.append(
      Object.assign(app.document.createElement('script'), { src: '/dist/nav-elements.full.min.js' }),
    );
    await pastGrace();
    expect([takeMessages(app), app.text]).to.eql([[], 'A In']);
  });
});

describe('debug', () => {
  test('does not call a route taken whose guard refuses', async () => {
    const app = await openRoot('<nav-route path="a" guard="no"></nav-route>', {
      attributes: 'debug',
      setup: ({ defineGuard }) => defineGuard('no', () => false),
    });
    await app.go('/a');
    expect(app.infos.join())
      .to.match(/its guard refused/)
      .and.to.not.match(/taken/);
  });
});
