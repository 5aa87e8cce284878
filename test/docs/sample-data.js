/** What the server answers in the examples of templates and filters. */
export const SAMPLE_DATA = Object.fromEntries(
  Object.entries({
    '/api/order': { day: '2024-03-05', total: 1234.5, status: 'sent', items: ['tea', 'cups'] },
    '/api/thread': {
      author: { id: 1 },
      replies: [
        { author: { id: 2, name: 'B' }, text: 'Yes', replies: [{ author: { id: 1 }, text: 'Thanks' }] },
      ],
    },
    '/api/user': { id: 7, name: 'A' },
    '/api/users/7/inbox': [1, 2],
    '/api/tags': ['news'],
  }).map(([path, body]) => [path, JSON.stringify(body)]),
);
