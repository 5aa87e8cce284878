// Seeded route tables and URL streams. Every contestant gets identical input.

const NOUNS = [
  'users',
  'orders',
  'products',
  'invoices',
  'projects',
  'teams',
  'articles',
  'tickets',
  'events',
  'assets',
];
const AREAS = ['admin', 'billing', 'crm', 'docs', 'fleet', 'hr', 'legal', 'media', 'shop', 'support'];

// Ten routes per section: 4 static, 1 wildcard, 5 with parameters (4 of them nested under :id).
// Most specific first, so that first-match and ranking routers agree.
const TAILS = [
  '',
  '/new',
  '/settings/general',
  '/reports/monthly/summary',
  '/files/*',
  '/:id',
  '/:id/edit',
  '/:id/comments',
  '/:id/comments/:sub',
  '/:id/members/:sub/roles',
];

function sectionName(n) {
  const area = n >= 10 ? `${AREAS[Math.floor(n / 10) % 10]}-` : '';
  const version = n >= 100 ? `-v${Math.floor(n / 100)}` : '';
  return `/${area}${NOUNS[n % 10]}${version}`;
}

/** Returns [{ index, section, tail, path }]. Paths use `:name` and a trailing `*`. */
export function makeRoutes(count) {
  return Array.from({ length: count }, (_, index) => {
    const section = sectionName(Math.floor(index / TAILS.length));
    const tail = TAILS[index % TAILS.length];
    return { index, section, tail, path: section + tail };
  });
}

/** Returns a seeded `below(n)`: an integer in [0, n). */
function random(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (n) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * n);
  };
}

function hit(route, below) {
  const params = {};
  const url = route.path
    .replace(':id', () => (params.id = String(1 + below(1e7))))
    .replace(':sub', () => (params.sub = `k${below(2 ** 30).toString(36)}`))
    .replace('*', () => `d${below(100)}/f${below(1e5)}.pdf`);
  return { url, index: route.index, params };
}

// Half of the misses fail on the first segment, half further down.
function miss(routes, below) {
  const url = below(2)
    ? `/missing-${below(1e6)}/page`
    : `${routes[below(routes.length)].section}/${below(1e7)}/nope`;
  return { url, index: -1, params: {} };
}

/**
 * Shuffled blocks of ten lookups: one miss, and one hit from each ninth of the table.
 * Uniform overall, yet a short sample is still representative for a slow linear scanner.
 */
export function makeLookups(routes, count, seed) {
  const below = random(seed);
  const lookups = [];
  while (lookups.length < count) {
    const block = [miss(routes, below)];
    for (let ninth = 0; ninth < 9; ninth++) {
      const index = Math.floor((ninth * routes.length + below(routes.length)) / 9);
      block.splice(below(block.length + 1), 0, hit(routes[index], below));
    }
    lookups.push(...block);
  }
  return lookups;
}

/** Distinct URLs on random `:id` routes. Neighbours (cyclically) never share a route. */
export function makeVisits(routes, count, seed) {
  const below = random(seed);
  const candidates = routes.filter((route) => route.path.includes(':id'));
  const visits = new Map();
  let first, previous;
  while (visits.size < count) {
    const visit = hit(candidates[below(candidates.length)], below);
    const wraps = visits.size === count - 1 && visit.index === first?.index;
    if (wraps || visit.index === previous?.index || visits.has(visit.url)) continue;
    visits.set(visit.url, visit);
    first ??= visit;
    previous = visit;
  }
  return [...visits.values()];
}

/** The deep link that an app starts on: a `:id` route in the middle of the table. */
export function makeEntry(routes) {
  const middle = Math.floor(routes.length / 20) * 10;
  return hit(routes[middle + TAILS.indexOf('/:id')], random(0));
}
