import { expect } from '@open-wc/testing';
import { resolvePath } from '../../src/core.ts';

describe('resolvePath', () => {
  const cases = [
    ['/news', 'latest', '/news/latest'],
    ['/news/', './latest/', '/news/latest'],
    ['/news/1', '..', '/news'],
    ['/posts/1/', '..', '/posts'],
    ['/a', '../../../b', '/b'],
    ['/a', '%2e%2E/b', '/b'],
    ['/a', '/b', '/b'],
    ['/a', '', '/a'],
    ['/a', '?q=1', '/a?q=1'],
    ['/a', '#top', '/a#top'],
    ['/a?old#old', 'b', '/a/b'],
    ['/', '//host.example/x', '/host.example/x'],
    ['/', '/\\host.example', '/host.example'],
    ['/', '/\t/host.example', '/host.example'],
    ['/', '/.//host.example', '/host.example'],
    ['/', 'a//b///c?x=//y', '/a/b/c?x=//y'],
    ['/', 'café au lait', '/caf%C3%A9%20au%20lait'],
    ['/', 'caf%C3%A9', '/caf%C3%A9'],
    ['/', 'guide%', '/guide%'],
    ['/', 'https://host.example', '/https:/host.example'],
  ];
  for (const [base, to, expected] of cases) {
    it(`takes ${JSON.stringify(to)} from ${base} to ${expected}`, () =>
      expect(resolvePath(base, to)).to.equal(expected));
  }
});
