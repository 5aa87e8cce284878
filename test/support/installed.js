// Installs the package as a user does, and imports it.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { run, scratch } from './package.js';

const USE_IN_NODE = `
  for (const entry of ['', '/lean', '/features/loading', '/features/lit', '/core', '/features/forms', '/stack', '/testing', '/devtools']) await import('nav-elements' + entry);
  const { matchPath, Navigator } = await import('nav-elements');
  const navigator = new Navigator();
  await navigator.navigate('/7');
  console.log(matchPath(':id([0-9]+)', navigator.path).params.id, typeof globalThis.window);`;

const folders = [];
after(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** Installs the package in an empty project outside the checkout. */
export function install(source) {
  const folder = scratch();
  folders.push(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, ['npm', 'install', source(folder)]);
  return folder;
}

export const useInNode = (folder) =>
  run(folder, ['node', '--input-type=module', '--eval', USE_IN_NODE]).trim();
