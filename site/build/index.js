// Writes the site as an app of this library, and has the library's own command prerender that.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { escapeHtml } from '../examples/highlight.js';
import { bundleAssets } from './assets.js';
import { llmsFiles } from './llms.js';
import { pageHtml } from './page-html.js';
import { byGroup, readPages } from './pages.js';
import { sectionsOf } from './sections.js';

const SCRIPTS = ['min', 'full.min', 'lean.min', 'devtools.min'].map((kind) => `nav-elements.${kind}.js`);
const BESIDE_SCRIPTS = ['urlpattern-polyfill.js', 'cloak.css', 'THIRD-PARTY-NOTICES.txt'];

/** `url` is where the site will be hosted, with any sub-path. `app` is the folder for the app, and `out` for its pages. */
export async function buildSite(url, app, out) {
  url = url.replace(/\/$/, '');
  const base = new URL(url).pathname.replace(/\/$/, '');
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  const write = (name, text) => {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  };
  const publish = (file, name = `files/${file}`) => (cpSync(file, join(app, name)), `${base}/${name}`);

  rmSync(app, { recursive: true, force: true });
  await bundleAssets(join(app, 'assets'));
  for (const name of [...SCRIPTS, ...BESIDE_SCRIPTS]) publish(`dist/${name}`, name);
  for (const name of SCRIPTS) publish(`dist/${name}.map`, `${name}.map`);
  execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', app]);

  const pages = readPages();
  const downloads = downloadsHtml([...SCRIPTS, `nav-elements-${version}.tgz`, ...BESIDE_SCRIPTS], base);
  for (const page of pages)
    write(templateOf(page), await pageHtml(page, { pages, base, publish, downloads }));
  write('assets/sections.json', JSON.stringify(pages.filter(({ group }) => group).flatMap(sectionsOf)));
  for (const [name, text] of Object.entries(llmsFiles(pages, url))) write(name, text);

  const parts = {
    base,
    version,
    // Chromium asks for an icon's file again at each navigation, which fails offline.
    icon: `data:image/svg+xml,${encodeURIComponent(readFileSync('site/icon.svg', 'utf8'))}`,
    contents: contentsHtml(pages, base),
    routes: pages.map(routeHtml).join('\n'),
  };
  write(
    'index.html',
    readFileSync('site/index.html', 'utf8').replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]),
  );

  const command = ['dist/prerender/command.js', 'prerender', app, '--out', out, '--origin', url];
  execFileSync(process.execPath, [...command, '--timeout', '60000'], { stdio: 'inherit' });
}

const templateOf = ({ path }) => `templates${path === '/' ? '/home' : path}.html`;

function routeHtml(page) {
  const title = escapeHtml(page.path === '/' ? page.title : `${page.title} – nav-elements`);
  return `<nav-route path="${page.path}" html="${templateOf(page)}" page-title="${title}" page-description="${escapeHtml(page.description)}"></nav-route>`;
}

function contentsHtml(pages, base) {
  const item = ({ path, label }) => `<li><nav-link to="${path}" exact>${escapeHtml(label)}</nav-link></li>`;
  const groups = byGroup(pages).map(
    ([name, own]) =>
      `<p aria-hidden="true">${name}</p><ul aria-label="${name}">${own.map(item).join('')}</ul>`,
  );
  return `${groups.join('\n')}<p><a href="${base}/llms.txt" rel="external">llms.txt</a></p>`;
}

function downloadsHtml(names, base) {
  const items = names.map((name) => `<li><a href="${base}/${name}" download>${name}</a></li>`);
  return `<p>Download them here:</p><ul>${items.join('')}</ul>`;
}
