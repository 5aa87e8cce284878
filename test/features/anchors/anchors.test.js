import { expect } from '@open-wc/testing';
import { open, openRoot, test } from '../../support/app.js';
import { ECHO, pages } from '../../support/pages.js';

describe('a plain anchor', () => {
  test('navigates in place, from a slotted icon or in SVG too', async () => {
    const app = await openRoot(
      `<span id="host"><b>Icon</b></span><svg width="40" height="40"><a href="/b"><rect width="40" height="40"></rect></a></svg>${pages('a', 'b')}`,
    );
    app.$('#host').attachShadow({ mode: 'open' }).innerHTML = '<a href="/a?x=1"><slot></slot></a>';
    await app.click('b');
    expect(app.address).to.equal('/a?x=1');
    await app.click('rect');
    expect([app.text, app.stack]).to.eql(['Icon B', ['/', '/a', '/b']]);
  });

  test('is left to the browser when it is not for the app', async () => {
    const links = [
      'href="/apple"',
      'href="/app/report.pdf"',
      'href="/app/a" target="_blank"',
      'href="/app/a" download',
      'href="/app/a" rel="noopener External"',
      'href="http://host.example/app/a"',
      'href="#part"',
    ];
    const app = await open(
      `<nav-root base="/app">${links.map((link) => `<a ${link}>Link</a> `).join('')}<a id="own" href="/app/a">Own</a>${pages('a')}</nav-root>`,
      { at: '/app/' },
    );
    for (const anchor of app.$$('a:not(#own)'))
      expect(await app.isLeftToBrowser(anchor), anchor.outerHTML).to.equal(true);
    expect(await app.isLeftToBrowser('#own', { hold: 'Shift' })).to.equal(true);
    app.root.manual = 'anchors';
    expect(await app.isLeftToBrowser('#own')).to.equal(true);
    expect(app.address).to.equal('/app/');
  });

  for (const wrap of [(content) => content, (content) => `<template>${content}</template>`]) {
    test(`passes over a layout whose required switch has no match: ${wrap('…')}`, async () => {
      const layout = (path, text) =>
        `<nav-route>${wrap(`<nav-switch required><nav-route path="${path}">${text}</nav-route></nav-switch>`)}</nav-route>`;
      const links = '<a id="b" href="/b">B</a> <a id="file" href="/file">File</a>';
      const app = await openRoot(`<nav-switch>${layout('', links)}${layout('b', 'Second')}</nav-switch>`);
      expect(await app.isLeftToBrowser('#file')).to.equal(true);
      await app.click('#b');
      expect([app.text, app.stack]).to.eql(['Second', ['/', '/b']]);
    });
  }

  test('does nothing in an editor', async () => {
    const app = await openRoot(`<div contenteditable><a href="/a">Link</a></div>${pages('a')}`);
    await app.click('a');
    expect(app.address).to.equal('/');
  });

  test('in hash mode, keeps the route for a lone #', async () => {
    const app = await open(`<nav-root><a href="#">Top</a> ${ECHO}</nav-root>`, { at: '/#/a' });
    await app.click('a');
    await app.type('#');
    expect([app.text, app.address]).to.eql(['Top /a', '/#/a']);
  });

  test('in hash mode, is a route only with #/', async () => {
    const app = await open(
      `<nav-root><a id="skip" href="#main">Skip</a> <a id="go" href="#/other">Go</a> ${ECHO}<p id="main" style="margin: 2000px 0"></p></nav-root>`,
      { at: '/#/docs' },
    );
    await app.click('#skip');
    expect([app.text, app.address, app.stack]).to.eql(['Skip Go /docs', '/#/docs#main', ['/docs']]);
    expect(app.window.scrollY).to.be.above(1000);
    await app.click('#go');
    expect(app.text).to.equal('Skip Go /other');
  });
});
