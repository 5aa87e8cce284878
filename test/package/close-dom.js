// Closes one of Vitest's DOMs while apps are mounted in it. Vitest ends its worker so soon afterwards that it only
// sometimes reports an error, whereas here one always ends the process.
import { setTimeout } from 'node:timers/promises';
import { builtinEnvironments } from 'vitest/runtime';

const { teardown } = await builtinEnvironments[process.argv[2]].setup(globalThis, {});
await import('nav-elements/stack');

const route = '<nav-route path="*"><template><h1>Shown</h1></template></nav-route>';
document.body.innerHTML = [
  `<nav-switch>${route}</nav-switch>`,
  `<nav-stack>${route}</nav-stack>`,
  '<nav-tabs><nav-tab name="a"><template><h1>Shown</h1></template></nav-tab></nav-tabs>',
]
  .map((app) => `<nav-root history="memory">${app}</nav-root>`)
  .join('');
for (const { navigator } of document.querySelectorAll('nav-root')) await navigator.settled;
const shown = document.querySelectorAll('h1').length;

await teardown(globalThis);
await setTimeout();
console.log(`Closed with ${shown} apps`);
