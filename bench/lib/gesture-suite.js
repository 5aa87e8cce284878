// The main thread's work in each frame of a gesture, from a trace.
import { bundle } from './bundle.js';
import { record } from './report.js';

export const GESTURES = 'A gesture over 1,000 rows, with the CPU throttled 4×';
const FIRST_FRAME = "What a gesture's first frame is spent on, in ms";
const LATER_FRAME = 'What each later frame is spent on, as a mean in ms';
export const EMPTY_BOX = 'an empty box, with no library code';
const MOVES = 60;
const ROWS = '<p><b>A row</b> with some text</p>'.repeat(1000);
/** The names of the trace's events, by what they are spent on. */
const STEPS = {
  script: ['FunctionCall'],
  style: ['UpdateLayoutTree'],
  layout: ['Layout'],
  paint: ['PrePaint', 'Paint', 'Layerize'],
};

const screen = (path, attributes = '') =>
  `<nav-route path="${path}" ${attributes}><template><nav-bar></nav-bar>${ROWS}</template></nav-route>`;
const PAGE = `<body style="margin: 0"><nav-root history="memory" style="height: 100vh"><nav-stack swipe-back>
  ${screen('/')}${screen('next')}${screen('sheet', 'presentation="sheet" detents="100% 50%"')}</nav-stack></nav-root>`;

/** The least that any script can do for a drag: one box, one style. */
const FLOOR = `<div style="position: fixed; inset: 0; background: gray; will-change: translate; touch-action: none"
  ontouchmove="this.style.translate = event.touches[0].clientX + 'px'"></div><nav-root history="memory"></nav-root>`;

/** The least that a swipe back takes: the rows of one box come into sight, and those of another begin to move. */
const TWO_BOXES = `<style>div { position: fixed; inset: 0; overflow: auto; background: white }</style>
  <div id="lower" style="content-visibility: hidden">${ROWS}</div>
  <div ontouchmove="event.preventDefault(); const x = event.touches[0].clientX;
    lower.style.cssText = 'will-change: translate; translate: ' + (x / 3 - 130) + 'px';
    this.style.cssText = 'will-change: translate; translate: ' + x + 'px'">${ROWS}</div>
  <script>lower.firstChild.offsetHeight</script><nav-root history="memory"></nav-root>`;

const sideways = (step) => ({ x: 10 + step * 5, y: 400 });

const DRAGS = {
  [EMPTY_BOX]: {
    body: FLOOR,
    path: '/',
    at: sideways,
    after: '/',
  },
  'two boxes of rows, with no library code': { body: TWO_BOXES, path: '/', at: sideways, after: '/' },
  swipe: { path: '/next', at: sideways, after: '/' },
  'sheet drag': { path: '/sheet', at: (step) => ({ x: 200, y: 150 + step * 5 }), after: '/sheet' },
};

const msOf = (events) => events.reduce((sum, { dur }) => sum + dur, 0) / 1000;

/** Divides the main thread's tasks among the moves, which come one a frame. */
function framesIn(events) {
  const moves = events
    .filter(({ name, args }) => name === 'EventDispatch' && args.data?.type === 'touchmove')
    .sort((a, b) => a.ts - b.ts);
  const own = events.filter(({ pid, tid }) => pid === moves[0].pid && tid === moves[0].tid);
  const tasks = own.filter(({ name, dur }) => name === 'RunTask' && dur);
  const starts = tasks
    .filter(({ ts, dur }) => moves.some((move) => ts <= move.ts && move.ts <= ts + dur))
    .map(({ ts }) => ts)
    .sort((a, b) => a - b);
  return starts.slice(0, -1).map((start, index) => {
    const isInside = ({ ts }) => ts >= start && ts < starts[index + 1];
    const named = (names) =>
      own.filter((event) => event.dur && names.includes(event.name) && isInside(event));
    const forced = named([...STEPS.style, ...STEPS.layout]).filter(({ ts }) =>
      named(STEPS.script).some((call) => call.ts <= ts && ts < call.ts + call.dur),
    );
    const steps = Object.fromEntries(
      Object.entries(STEPS).map(([step, names]) => [step, msOf(named(names))]),
    );
    // Style and layout that a script forces are counted under their own names.
    steps.script -= msOf(forced);
    return { ms: msOf(tasks.filter(isInside)), layouts: named(STEPS.layout).length, steps };
  });
}

export async function gestureSuite({ plan, withPage }) {
  const content = await bundle(`import 'nav-elements/stack'`);
  for (let round = 0; round < plan.colds; round++) {
    for (const [name, { body = PAGE, path, at, after }] of Object.entries(DRAGS)) {
      await withPage(
        async (page, devtools) => {
          const browser = page.context().browser();
          const touch = (type, ...touchPoints) =>
            devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
          await page.setContent(`<!doctype html><meta name="viewport" content="width=device-width">${body}`);
          await page.addScriptTag({ content });
          await page.evaluate((to) => document.querySelector('nav-root').navigator.navigate(to), path);
          await page.waitForTimeout(1000);
          await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
          await browser.startTracing(page, {
            categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
          });
          await touch('touchStart', at(0));
          const sent = [];
          for (let step = 4; step <= MOVES; step++) {
            sent.push(touch('touchMove', at(step)));
            await new Promise((resolve) => setTimeout(resolve, 16));
          }
          await Promise.all(sent);
          const frames = framesIn(JSON.parse(await browser.stopTracing()).traceEvents);
          await touch('touchEnd');
          await page.waitForFunction((to) => document.querySelector('nav-root').navigator.path === to, after);

          const times = frames.map(({ ms }) => ms).sort((a, b) => a - b);
          record(GESTURES, name, 'median frame, ms', times[times.length >> 1]);
          record(GESTURES, name, '95th percentile, ms', times[Math.ceil(times.length * 0.95) - 1]);
          record(GESTURES, name, 'first frame, ms', frames[0].ms);
          const [first, ...later] = frames;
          for (const step of Object.keys(STEPS)) {
            record(FIRST_FRAME, name, step, first.steps[step]);
            record(
              LATER_FRAME,
              name,
              step,
              later.reduce((sum, { steps }) => sum + steps[step], 0) / later.length,
            );
          }
          record(
            GESTURES,
            name,
            'layouts after the first frame',
            later.reduce((sum, { layouts }) => sum + layouts, 0),
          );
        },
        { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true },
      );
    }
  }
}
