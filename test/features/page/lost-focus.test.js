import { expect } from '@open-wc/testing';
import { openRoot, test, until } from '../../support/app.js';
import { visibleText } from '../../support/dom.js';
import { form, onPage, submit } from '../../support/forms.js';
import { withData } from '../../support/templates.js';

const ROWS = `<button>Before</button><ul><template each="data" key="item"><li><a href="/[[item]]">Open [[item]]</a>
  <button>Delete [[item]]</button></li></template></ul>`;

const CASES = {
  'the else of an if': [
    '<button>Before</button><template if="data"><button>Follow</button></template><template else><nav-link to="/x">Unfollow</nav-link></template><button>After</button>',
    [true, 'Follow', false, 'Unfollow'],
  ],
  'another if, written before': [
    '<template if="!data"><a href="/x">New</a></template><template if="data"><button>Old</button></template><button>After</button>',
    [true, 'Old', false, 'New'],
  ],
  'text that takes its place': [
    '<template if="data"><button>Vote</button></template><template else><p>Thanks</p></template><a href="/x">After</a>',
    [true, 'Vote', false, 'Thanks'],
  ],
  'the nearest control, not the next': [
    '<nav><nav-link to="/1">Newer</nav-link><template if="data"><nav-link to="/3">Older</nav-link></template></nav><nav-link to="/x">After</nav-link>',
    [true, 'Older', false, 'Newer'],
  ],
  'the same control in the next row': [ROWS, [[1, 2, 3], 'Delete 2', [1, 3], 'Delete 3']],
  'the same control in a row of another shape': [
    '<template each="data" key="item"><p><template if="item | is 1"><b>New</b></template><button>Edit [[item]]</button><button>Delete [[item]]</button></p></template>',
    [[1, 2], 'Edit 1', [2], 'Edit 2'],
  ],
  'the row before the last': [ROWS, [[1, 2], 'Delete 2', [1], 'Delete 1']],
  'what is around an emptied list': [ROWS, [[1], 'Delete 1', [], 'Before']],
  'the same place in a list without keys': [
    ROWS.replace('key="item"', ''),
    [[1, 2, 3], 'Delete 2', [4, 5, 6], 'Delete 5'],
  ],
  'the container, when there is no control': [
    '<p>Text <template if="data"><button>Go</button></template></p>',
    [true, 'Go', false, 'Text'],
  ],
  'a neighbour, when it is hidden': [
    '<button ?hidden="[[data]]">Go</button><button>After</button>',
    [false, 'Go', true, 'After'],
  ],
  'a neighbour, when it is disabled': [
    '<button>Before</button><button ?disabled="[[data]]">Go</button>',
    [false, 'Go', true, 'Before'],
  ],
};

describe('when new data removes the focused element, the focus goes to', () => {
  for (const [name, [template, [before, focused, after, expected]]] of Object.entries(CASES)) {
    test(name, async () => {
      const app = await withData(template, before);
      app.visible('a, button', focused).focus();
      await app.show(after);
      expect([visibleText(app.focused), app.focused === app.document.body]).to.eql([expected, false]);
    });
  }
});

describe('the focus', () => {
  test('is left alone when its element stays, when it is outside, and with manual="focus"', async () => {
    for (const [text, attributes, stays] of [
      ['Delete 3', '', true],
      ['Delete 2', 'manual="focus"', false],
    ]) {
      const app = await withData(ROWS, [1, 2, 3], { attributes });
      const button = app.visible('button', text);
      button.focus();
      await app.show([1, 3]);
      expect(app.focused === (stays ? button : app.document.body)).to.equal(true);
      app.focused.blur();
      await app.show([1]);
      expect(app.focused.localName).to.equal('body');
    }
  });

  test('is not passed on from a button that has disabled itself', async () => {
    const app = await withData('<button id="reload">Reload</button><button>Delete all</button>', 1);
    app.$('#reload').focus();
    app.$('#reload').disabled = true;
    await app.show(2);
    expect(app.focused.matches('#reload, body')).to.equal(true);
  });

  test('goes from the retry button of an error slot to the content', async () => {
    const app = await openRoot(
      '<nav-route fetch="/api"><template><a href="/x">Content</a></template><button slot="error">Retry</button></nav-route>',
      { files: { '/api': { status: 500 } } },
    );
    app.$('button').focus();
    await app.serve({ '/api': '{}' });
    await app.navigator.refresh();
    expect([visibleText(app.focused), app.takeErrors()]).to.eql(['Content', ['load-failed']]);
  });

  test("stays in a form whose retry button goes with the form's error", async () => {
    const fields = '<template if="error"><button id="retry">Retry</button></template>';
    const app = await onPage(form('json', { fields }), { status: 422, body: '' });
    await submit(app);
    await app.serve({ '/api': { held: true } });
    app.$('#retry').focus();
    await app.press('Enter');
    await until(() => !app.$('#retry'));
    expect(visibleText(app.focused)).to.equal('Send');
  });
});
