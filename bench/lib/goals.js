import { FORM_LISTS, FORM_STEPS, TYPED_IN } from './form-suite.js';
import { EMPTY_BOX, GESTURES } from './gesture-suite.js';
import { FORMATTED, LIST_HEAP, LISTS } from './list-suite.js';
import { BUILDING, PAINTED_LIST } from './prerender-suite.js';
import { format, markdown, median } from './report.js';
import { TITLES } from './suites.js';
import { TYPES } from './types-suite.js';
import { FIRST_VIEW, WAITING } from './waiting-suite.js';

const OWN = 'nav-elements';
const LEAN = 'nav-elements-lean';
const LEAN_SCRIPT = 'nav-elements-lean-script';
const WITH_FILES = 'nav-elements-files';
const VAADIN = 'vaadin-router-nested';

const against = (label, title, peer, column, goal, own = OWN) => [
  `${label} ÷ ${peer}`,
  median(title, own, column) / median(title, peer, column),
  goal,
];
const growth = (label, title, from, to, goal, own = OWN) => [
  label,
  median(title, own, to) / median(title, own, from),
  goal,
];

/** The ratios that the project aims for, as far as this run measured them. */
export function goalTable() {
  const goals = [
    ...[10, 100, 1000, 10_000].map((count) =>
      against(`Lookup among ${format(count)}`, TITLES.match, 'find-my-way', count, 1.5),
    ),
    against(
      'A navigation and its frame, with page effects',
      TITLES.frame,
      'vaadin-router-page-effects',
      'CPU, µs',
      1.45,
      'nav-elements-page-effects',
    ),
    against('Navigation among 1,000', TITLES.nav, VAADIN, 1000, 0.75),
    against('Navigation with 1,000 links', TITLES.links, 'vue-router', 1000, 0.1),
    against('Cold start with 1,000, CPU', TITLES.startupCpu, VAADIN, 1000, 1.8),
    ...[
      ['The kernel as a script', LEAN_SCRIPT],
      ['The kernel, bundled', LEAN],
    ].flatMap(([label, own]) => [
      against(`${label}: navigation less the history write`, TITLES.nav, VAADIN, 1000, 1.25, own),
      against(`${label}: navigation with the write, CPU`, TITLES.navCpu, VAADIN, 1000, 1.25, own),
      against(`${label}: cold start with 1,000, CPU`, TITLES.startupCpu, VAADIN, 1000, 1.8, own),
      against(`${label}: cold start with 30, CPU`, TITLES.startupCpu, VAADIN, 30, 1.25, own),
    ]),
    [
      'First view with preload tags ÷ without',
      median(FIRST_VIEW, WITH_FILES, 'with preload tags') / median(FIRST_VIEW, WITH_FILES, 'ms'),
      0.87,
    ],
    against('A prerendered first view', PAINTED_LIST, 'static', 'ms', 1.25, 'prerendered'),
    growth('Prerendering 1,000 pages ÷ 100: time', BUILDING, 100, 1000, 11, 'time, s'),
    growth('Prerendering 1,000 pages ÷ 100: memory', BUILDING, 100, 1000, 1.5, 'peak memory, MB'),
    against('Three nested loaders', WAITING, 'one request', 'nested, ms', 1.15),
    against('Three nested loaders', WAITING, 'tanstack-router', 'nested, ms', 1),
    against('Three nested loaders', WAITING, 'react-router', 'nested, ms', 1),
    ...['make', 'update', 'reverse'].flatMap((step) => [
      against(`1,000 rows: ${step}`, LISTS, 'lit-html', `${step} 1000`, 1.5),
      against(`1,000 rows with a date and a number: ${step}`, FORMATTED, 'lit-html', step, 1.5),
      growth(`10,000 rows ÷ 1,000: ${step}`, LISTS, `${step} 1000`, `${step} 10000`, 12),
    ]),
    growth('10,000 rows ÷ 1,000: heap', LIST_HEAP, 1000, 10_000, 12),
    ...[OWN, TYPED_IN].flatMap((own) =>
      [...FORM_STEPS, 'all'].flatMap((step) => [
        growth(`${own}: 10,000 forms ÷ 1,000: ${step}`, FORM_LISTS, `${step} 1000`, `${step} 10000`, 13, own),
        ...[1000, 10_000].map((count) =>
          against(
            `${own}: ${format(count)} forms: ${step}`,
            FORM_LISTS,
            'no library',
            `${step} ${count}`,
            3,
            own,
          ),
        ),
      ]),
    ),
    ...['swipe', 'sheet drag'].flatMap((name) => [
      against(`A ${name}: a move`, GESTURES, EMPTY_BOX, '95th percentile, ms', 1.5, name),
      against(`A ${name}: the first frame`, GESTURES, EMPTY_BOX, 'first frame, ms', 2.5, name),
    ]),
    against('tsc for 1,000 calls with Register', TYPES, 'without Register', 'calls', 2, 'with Register'),
    growth('Navigation at 10,000 routes ÷ at 10', TITLES.growth, '10 routes', '10,000 routes', 1.5),
    growth(
      'Navigation after 1,000 others ÷ at first',
      TITLES.growth,
      '10 routes',
      'after 1,000 navigations',
      1.5,
    ),
    growth('Start-up at 10,000 routes ÷ at 1,000', TITLES.startup, 1000, 10_000, 10),
    growth('Heap at 10,000 routes ÷ at 1,000', TITLES.heap, 1000, 10_000, 10),
  ];
  const rows = goals
    .filter(([, ratio]) => ratio)
    .map(([label, ratio, goal]) => [label, format(ratio), `≤ ${goal}`, ratio <= goal ? 'met' : 'missed']);
  return markdown('Goals', [['', 'ratio', 'goal', ''], ...rows]);
}
