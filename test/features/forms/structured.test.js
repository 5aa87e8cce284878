import { expect } from '@open-wc/testing';
import { test } from '../../support/app.js';
import { form, onPage, submit } from '../../support/forms.js';
import { takeMessages } from '../../support/templates.js';

const input = (name, rest = '') => `<input name="${name}" ${rest}>`;
const checkbox = (name, rest = '') => input(name, `type="checkbox" ${rest}`);
const hidden = (name, value) => input(name, `type="hidden" value="${value}"`);

async function send(...fields) {
  const app = await onPage(form('structured', { fields: fields.join('') }), '{}');
  await submit(app, 'form > button:last-child');
  const [request] = await app.received();
  return { app, request };
}

const CASES = {
  'nests names in brackets': [
    [
      input('post[title]', 'value="7"'),
      input('post[by][name]'),
      '<textarea name="post[body]">a\nb</textarea>',
    ],
    { post: { title: '7', by: { name: '' }, body: 'a\nb' } },
  ],
  'makes an array of a name with [], however many values it has': [
    [
      input('one[]', 'value="a"'),
      checkbox('post[none][]', 'value="a"'),
      hidden('placeholder[]', ''),
      hidden('some[]', '') + hidden('some[]', 'a'),
      '<select name="kinds" multiple><option>a</option></select>',
      checkbox('group', 'value="a" checked') + checkbox('group', 'value="b"'),
    ],
    { one: ['a'], post: { none: [] }, placeholder: [], some: ['a'], kinds: [], group: ['a'] },
  ],
  'gives a number or null for a number field': [
    [
      input('a', 'type="number" value="1.5e2"'),
      input('b', 'type="number"'),
      input('c', 'type="range" value="0"'),
      input('d[]', 'type="number" value="-1"') + input('d[]', 'type="number"'),
    ],
    { a: 150, b: null, c: 0, d: [-1, null] },
  ],
  'gives a boolean for a checkbox without a value, and null for a choice that was not made': [
    [
      checkbox('a', 'checked'),
      checkbox('b'),
      checkbox('c', 'value="on"'),
      input('d', 'type="radio" value="x"'),
    ],
    { a: true, b: false, c: null, d: null },
  ],
  'lets a ticked checkbox count over a hidden field of its name': [
    [
      hidden('a', 0) + checkbox('a', 'value="1" checked'),
      checkbox('b', 'value="1" checked') + hidden('b', 0),
      hidden('c', 0) + checkbox('c', 'value="1"'),
      hidden('d', 0) + checkbox('d'),
    ],
    { a: '1', b: '1', c: '0', d: false },
  ],
  'makes an array of keys that count from 0, and keeps any other number as a key': [
    [
      input('rows[1][a]', 'value="y"'),
      input('rows[0][a]', 'value="x"'),
      input('byId[17]'),
      input('a[999999999]'),
    ],
    { rows: [{ a: 'x' }, { a: 'y' }], byId: { 17: '' }, a: { 999999999: '' } },
  ],
  'lets a chosen radio button count over a hidden field of its name': [
    [
      hidden('a', '') + input('a', 'type="radio" value="1"') + input('a', 'type="radio" value="2" checked'),
      hidden('b', '') + input('b', 'type="radio" value="1"'),
    ],
    { a: '2', b: '' },
  ],
  'makes an array of the rows beside an empty hidden list, whatever their numbers': [
    [
      hidden('lines[]', '') + input('lines[0][name]', 'value="x"'),
      input('gaps[3][name]', 'value="y"') + input('gaps[1][name]', 'value="x"') + hidden('gaps[]', ''),
      hidden('none[]', ''),
    ],
    { lines: [{ name: 'x' }], gaps: [{ name: 'x' }, { name: 'y' }], none: [] },
  ],
  'leaves out what a form leaves out, and takes an odd name as it stands': [
    [
      checkbox('a', 'disabled'),
      '<button name="b">Other</button>',
      input('c', 'type="button"'),
      input('d[e'),
      input('[f]'),
    ],
    { 'd[e': '', '[f]': '' },
  ],
};

describe('a structured form', () => {
  for (const [name, [fields, body]] of Object.entries(CASES)) {
    test(name, async () => {
      const { request } = await send(...fields);
      expect([request.type, JSON.parse(request.body)]).to.eql(['application/json', body]);
    });
  }

  test('sends the digits of a number that JavaScript would round', async () => {
    const numbers = ['1234567890123456789', '-9007199254740993', '1.00000000000000000001', '007', '.5'];
    const { request } = await send(
      ...numbers.map((n) => input('n[]', `type="number" step="any" value="${n}"`)),
    );
    expect(request.body).to.equal(
      '{"n":[1234567890123456789,-9007199254740993,1.00000000000000000001,7,0.5]}',
    );
  });

  test('treats __proto__ and constructor as any other key', async () => {
    const { app, request } = await send(input('__proto__[x]'), input('constructor[prototype][x]'));
    expect(request.body).to.equal('{"__proto__":{"x":""},"constructor":{"prototype":{"x":""}}}');
    expect('x' in app.window.Object.prototype).to.equal(false);
  });

  for (const names of [['a', 'a[b]'], ['a[b][c]', 'a[b]'], ['a[]', 'a[b]'], ['a', 'a[]'], ['a[][b]']]) {
    test(`sends nothing for ${names.join(' and ')}, says why, and keeps the input`, async () => {
      const { app, request } = await send(...names.map((name) => input(name)), input('z', 'value="kept"'));
      const messages = takeMessages(app);
      expect([request, messages.length, app.text]).to.eql([undefined, 1, 'Send This could not be sent.']);
      for (const name of names) expect(messages[0]).to.include(`"${name}"`);
    });
  }
});
