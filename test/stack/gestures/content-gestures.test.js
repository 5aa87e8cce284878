import { expect } from '@open-wc/testing';
import { executeServerCommand as command } from '@web/test-runner-commands';
import { test } from '../../support/app.js';
import { atRest, drag, touchTest } from '../../support/finger.js';
import { openSheet } from '../../support/sheets.js';
import { openStack, screen } from '../../support/stacks.js';

const sheetWith = (content, detents = '400px') =>
  openSheet('', `<nav-route path="pick" presentation="sheet" detents="${detents}">${content}</nav-route>`);

describe('in a sheet', () => {
  const CHAT = `<div id="chat" style="display: flex; flex-direction: column-reverse; height: 100%; overflow: auto">
    <div style="flex: none; height: 2000px"></div></div>`;

  touchTest('a list that starts at its bottom scrolls back and forth, and lets go at its top', async () => {
    const app = await sheetWith(CHAT, '400px 600px');
    const chat = app.$('#chat');
    await drag(app, [100, app.top() + 50], [0, 250]);
    const back = chat.scrollTop;
    await drag(app, [100, app.top() + 300], [0, -125]);
    expect([back < -150, chat.scrollTop > back, app.height()]).to.eql([true, true, 400]);
    chat.scrollTop = -2000;
    await drag(app, [100, app.top() + 50], [0, 250]);
    expect(app.address).to.equal('/');
  });

  for (const style of ['transform: scaleY(-1)', 'scale: 1 -1', 'display: flex; flex-wrap: wrap-reverse']) {
    touchTest(`a list that starts at its bottom by "${style}" scrolls back`, async () => {
      const app = await sheetWith(
        `<div id="chat" style="${style}; height: 100%; overflow: auto"><div style="width: 100%; height: 2000px"></div></div>`,
      );
      await drag(app, [100, app.top() + 50], [0, 250]);
      expect([Math.abs(app.$('#chat').scrollTop) > 150, app.height()]).to.eql([true, 400]);
    });
  }

  test('a button in a closed shadow root in the bar takes its clicks', async () => {
    const app = await sheetWith('<nav-bar><x-save slot="trailing"></x-save></nav-bar>');
    const root = app.$('x-save').attachShadow({ mode: 'closed' });
    root.innerHTML = '<button onclick="this.textContent = 1">Save</button>';
    await app.click('x-save');
    expect(root.textContent).to.equal('1');
  });

  for (const [style, height] of [
    ['touch-action: pan-x; height: 200px', 400],
    ['touch-action: pan-x; height: 100%', 0],
    ['touch-action: pan-y; height: 200px', 0],
    ['display: flex; flex-direction: column-reverse; overflow: auto; height: 200px', 0],
  ]) {
    touchTest(`content with "${style}" ${height ? 'keeps' : 'gives up'} a drag down`, async () => {
      const app = await sheetWith(`<div style="${style}"></div>`);
      await drag(app, [100, app.top() + 50], [0, 250]);
      expect(app.height()).to.equal(height);
    });
  }

  test('a mouse drag goes on over a frame', async () => {
    const app = await sheetWith(
      '<nav-bar></nav-bar><iframe srcdoc="Hi" style="width: 100%; height: 300px"></iframe>',
      '500px 200px',
    );
    const top = Math.round(app.top());
    await command('input', [
      ['mouse', 'move', 150, top + 40],
      ['mouse', 'down'],
      ['mouse', 'move', 150, top + 200],
      ['mouse', 'move', 150, top + 320],
    ]);
    await app.frame();
    expect(app.height()).to.equal(220);
    await new Promise((resolve) => setTimeout(resolve, 150));
    await command('input', [['mouse', 'up']]);
    await atRest(app);
    expect(app.height()).to.equal(200);
  });
});

describe('at the edge of a screen', () => {
  const ROW = '<div id="row" style="overflow: auto"><div style="width: 3000px; height: 200px"></div></div>';
  for (const [name, content, isKept, scrollLeft] of [
    ['a canvas with touch-action: none', '<canvas style="touch-action: none; height: 200px"></canvas>', true],
    [
      'a child of such an element',
      '<div style="touch-action: none"><div style="height: 200px"></div></div>',
      true,
    ],
    ['a carousel with touch-action: pan-y', '<div style="touch-action: pan-y; height: 200px"></div>', true],
    [
      'content with pan-y under a bar',
      '<nav-bar></nav-bar><main style="touch-action: pan-y; height: 85vh"></main>',
      false,
    ],
    ['a row that is scrolled sideways', ROW, true, 1000],
    ['a row that is at its start', ROW, false, 0],
    [
      'a page where everything has pan-y',
      '<style>* { touch-action: pan-y }</style><div style="height: 200px"></div>',
      false,
    ],
  ]) {
    touchTest(`${name} ${isKept ? 'keeps the touch' : 'is swiped back'}`, async () => {
      const app = await openStack(screen('/') + screen('a', '', content), {
        stack: 'swipe-back',
        size: [500, 600],
      });
      await app.go('/a', { transition: 'none' });
      if (scrollLeft) app.$('#row').scrollLeft = scrollLeft;
      await drag(app, [10, 100], [400, 0]);
      expect(app.address).to.equal(isKept ? '/a' : '/');
    });
  }
});
