// What format 1 puts in history.state. Every later version must open it, so this file never changes.
export const ADDRESS = '/sheet?draft=1#top';

export const STATE = {
  'nav-elements': {
    version: 1,
    index: 4,
    first: 0,
    last: 4,
    stack: [
      ['k0', '/a'],
      ['k1', '/a/1', { opened: new Date(0) }, undefined, 'first'],
      ['k2', '/sheet?draft=1#top', undefined, 'cover', 'k2'],
    ],
    tabs: [
      [
        '/ b',
        [
          ['k3', '/b'],
          ['k4', '/b/2'],
        ],
      ],
      [
        '/ a',
        [
          ['k0', '/a'],
          ['k1', '/a/1', { opened: new Date(0) }, undefined, 'first'],
        ],
      ],
    ],
    trail: ['k1', 'k0', 'k4', 'k3'],
  },
};
