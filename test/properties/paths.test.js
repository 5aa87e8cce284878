import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { destination, matchPath, NavError, resolvePath, RouteTable } from '../../src/core.ts';
import { pathAddressing } from '../../src/history/addressing.ts';
import { parsePattern } from '../../src/path/pattern.ts';
import { SegmentIndex } from '../../src/path/segment-index.ts';
import { runs } from '../support/properties.js';

const word = fc.constantFrom('a', 'b', 'B', 'ab', '1', 'a.b', 'a%20b');
const path = fc.array(word, { maxLength: 5 }).map((words) => `/${words.join('/')}`);
const patternOf = (...forms) =>
  fc
    .tuple(fc.array(fc.oneof(word, fc.constantFrom(...forms)), { maxLength: 4 }), fc.boolean())
    .map(
      ([parts, isOpen]) =>
        `/${[...parts.map((part, index) => part.replace(':', `:p${index}`)), ...(isOpen ? ['*'] : [])].join('/')}`,
    );

const TRAPS = [
  '/',
  '\\',
  '..',
  '.',
  '%2e',
  '%2F',
  '%',
  '?',
  '#',
  '\t',
  '\n',
  ' ',
  ':',
  '@',
  '//',
  'javascript:',
  '\ud800',
  '\0',
  'é',
  'e\u0301',
];
const hostileText = fc.string({
  unit: fc.oneof(fc.constantFrom(...TRAPS), fc.string({ unit: 'binary', maxLength: 1 })),
});

describe('for any input', function () {
  this.timeout(0);

  it('the segment index agrees with URLPattern', () => {
    const property = fc.property(patternOf(':', ':?'), path, (pattern, pathname) => {
      // By design, a last * also matches its parent, and "/" has no segment.
      // The groups that match nothing are for Firefox, which otherwise minds the case of text at either end.
      const theirs = new URLPattern(
        { pathname: `{//}?${pattern.replace(/\/\*$/, '{/:rest(.*)}?').replace(/^\/$/, '')}{//}?` },
        { ignoreCase: true },
      );
      const groups = theirs.exec({ pathname: pathname.replace(/^\/$/, '') })?.pathname.groups;
      const expected =
        groups &&
        Object.entries(groups).flatMap(([name, value]) => (value ? [[name, decodeURIComponent(value)]] : []));
      const found = matchPath(pattern, pathname);
      expect(found && { ...found.params, ...(found.rest && { rest: found.rest }) }).to.eql(
        expected ? Object.fromEntries(expected) : null,
      );
    });
    fc.assert(property, runs(1500));
  });

  it('a table agrees with a scan for the first match', () => {
    const property = fc.property(
      fc.array(patternOf(':', ':?', ':(\\d)', ':+'), { maxLength: 12 }),
      path,
      (patterns, pathname) => {
        const table = patterns.reduce((all, pattern, index) => all.add(pattern, index), new RouteTable());
        const value = patterns.findIndex((pattern) => matchPath(pattern, pathname));
        expect(table.match(pathname)).to.eql(
          value < 0 ? null : { value, ...matchPath(patterns[value], pathname) },
        );
      },
    );
    fc.assert(property, runs(300));
  });

  it('a table gives any spelling of a path the match of its normal form', () => {
    const text = fc.constantFrom('a', 'ab', 'A', 'é', 'a b', '%2e', '%3F', '%5C', ':', ':?');
    const pattern = fc
      .tuple(fc.array(text, { maxLength: 3 }), fc.constantFrom('', '/*'))
      .map(
        ([parts, end]) => parts.map((part, index) => `/${part.replace(':', `:p${index}`)}`).join('') + end,
      );
    const unit = fc.constantFrom('/a', '/ab', '/A', '/é', '/a b', '/.', '/?', '/\\', 'b', ...TRAPS);
    const property = fc.property(
      fc.array(pattern, { maxLength: 8 }),
      fc.string({ unit, maxLength: 4 }),
      (patterns, spelling) => {
        const table = patterns.reduce((all, one, index) => all.add(one, index), new RouteTable());
        const [normal] = resolvePath('/', spelling).split(/[?#]/);
        expect(table.match(spelling)).to.eql(table.match(normal));
      },
    );
    fc.assert(property, runs(3000));
  });

  it('an index that has been asked takes more patterns', () => {
    const property = fc.property(
      fc.array(fc.tuple(patternOf(':', ':?'), path), { maxLength: 12 }),
      (turns) => {
        const index = new SegmentIndex();
        for (const [count, [pattern, pathname]] of turns.entries()) {
          const first = turns.slice(0, count + 1).findIndex(([earlier]) => matchPath(earlier, pathname));
          index.add(parsePattern(pattern), count);
          expect(index.first(pathname)?.value ?? -1).to.equal(first);
        }
      },
    );
    fc.assert(property, runs(300));
  });

  it('a destination gives its parameters back, or refuses those that no address can carry', () => {
    const pair = destination('/x/:first/:second?');
    const property = fc.property(hostileText, hostileText, (first, second) => {
      const params = { first, second };
      if ([first, second].some((text) => /^\.{0,2}$/.test(text) || !text.isWellFormed()))
        expect(() => pair.to(params)).to.throw(NavError);
      else expect(pair.match(new URL(pair.to(params), location.origin).pathname).params).to.eql(params);
    });
    fc.assert(property, runs(1500));
  });

  it('resolvePath never throws, is stable, and stays in the origin and the base', () => {
    const property = fc.property(hostileText, hostileText, fc.constantFrom('/', '/app'), (from, to, base) => {
      const address = resolvePath(from, to);
      const url = new URL(pathAddressing(base).href(address), location.origin);
      expect([url.origin, url.pathname.startsWith(base), resolvePath('/', address)]).to.eql([
        location.origin,
        true,
        address,
      ]);
    });
    fc.assert(property, runs(3000));
  });
});
