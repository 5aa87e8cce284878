import { existsSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { pathToFileURL } from 'node:url';
import { decode, pathBelow } from '../../path/segments.js';
import { quote } from '../../support/errors.js';
import { crawl } from '../crawl.js';
import { FileClaims } from '../file-names.js';
import type { PrerenderOptions } from '../options.js';
import { describeTarget } from '../queue.js';
import { Renderer } from '../renderer.js';
import { HOOK_KINDS, readSettings } from '../settings.js';
import { askApi, askServer, findApi } from './api.js';
import type { Arguments } from './arguments.js';
import { isEmptyOrOutput, OutputFolder } from './output-folder.js';
import { isInside, realPath } from './paths.js';
import { Report } from './report.js';
import { SiteFolder } from './site-folder.js';

/** The site's own file wins over these. */
const EXTRAS = ['404.html', 'sitemap.xml'];

/** Throws if the run fails, and then leaves the output folder as it was. */
export async function run(given: Arguments): Promise<void> {
  const { apis } = given;
  const [root, out] = [realPath(given.folder), realPath(given.out)];
  const site = openSite(given, root, out);
  const report = new Report();

  const settings = readSettings({
    ...given,
    ...(given.hooks && (await importHooks(given.hooks, [root, out]))),
    html: await site.readPage(),
    origins: [...given.origins, ...apis.map(({ prefix }) => prefix)],
    fetch: (request) => answer(request),
  });
  const renderer = await Renderer.open(settings);

  function answer(request: Request): Response | Promise<Response> {
    const { origin, pathname } = new URL(request.url);
    const api = findApi(apis, request.url);
    if (api) return askApi(api, request);
    if (given.origins.includes(origin) && origin !== settings.site.origin)
      return askServer(request.url, request);
    const path = origin === settings.site.origin ? pathBelow(renderer.app.base || '/', pathname) : undefined;
    if (!path || !site.find(path))
      report.note(
        `Nothing answers for ${quote(pathname)}. Add that file to the folder, or name its server with --api.`,
      );
    return site.answer(path);
  }
  // A fragment such as about.html may well have the name of the route that shows it.
  const isFile = (path: string, isUnrouted?: boolean): boolean =>
    isUnrouted
      ? !!(findApi(apis, renderer.urlOf(path)) ?? site.find(path))
      : site.files.has(decode(path).slice(1));

  const output = new OutputFolder(out);
  // However the process ends, as by a hook's stray rejection.
  process.once('exit', () => output.discard());
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => {
      console.error(`\nStopped. ${given.out} is as it was.`);
      process.exit(128 + constants.signals[signal]);
    });

  const files = await writeFiles(crawl(renderer, settings, isFile), site, output, report).finally(() =>
    report.print(),
  );
  if (report.failures.length) throw new Error(`Nothing was written, and ${given.out} is as it was.`);
  output.publish();
  report.printSummary(files, given.out);
}

function openSite({ folder, out }: Arguments, root: string, realOut: string): SiteFolder {
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`"${folder}" is no folder. Name the one that holds index.html.`);
  if (statSync(realOut, { throwIfNoEntry: false })?.isFile())
    throw new Error(`"${out}" is a file. Give --out a folder.`);
  if (isInside(realOut, root) || (isInside(root, realOut) && !isEmptyOrOutput(realOut)))
    throw new Error(`Writing to "${out}" would overwrite the site. Give --out another folder.`);
  const site = new SiteFolder(root, realOut);
  if (!site.files.has('index.html'))
    throw new Error(`"${folder}" has no index.html. Name the folder that holds the app's page.`);
  return site;
}

async function importHooks(file: string, published: string[]): Promise<Partial<PrerenderOptions>> {
  const path = realPath(file);
  if (!existsSync(path)) throw new Error(`There is no file "${file}". Check the path after --hooks.`);
  if (published.some((folder) => isInside(folder, path)))
    throw new Error(
      `"${file}" would be published, with any secret in it. Move it outside the site's folder and --out.`,
    );
  const module = (await import(pathToFileURL(path).href).catch((cause: Error) => {
    const advice =
      cause instanceof SyntaxError && file.endsWith('.js') ? '. If it is a module, name it .mjs.' : '';
    throw new Error(`"${file}" did not load: ${cause.message}${advice}`, { cause });
  })) as Record<string, object>;
  const exported = Object.entries({ ...module.default, ...module }).filter(([name]) => name in HOOK_KINDS);
  if (!exported.length)
    throw new Error(`"${file}" exports no hooks. Export any of ${Object.keys(HOOK_KINDS).join(', ')}.`);
  return Object.fromEntries(exported);
}

/** Gives how many there are. */
async function writeFiles(
  visits: ReturnType<typeof crawl>,
  site: SiteFolder,
  output: OutputFolder,
  report: Report,
): Promise<number> {
  const claims = new FileClaims();
  const written = new Set<string>();
  for (const name of site.skipped)
    report.note(`${quote(name)} is not copied: it is a symbolic link to something that is not published.`);
  for (const name of site.files.keys()) if (name !== 'index.html') claims.claim(name, name);

  for await (const visit of visits) {
    const { file, status, body } = visit;
    report.add(visit);
    if (!file || status >= 400) continue;
    const rival = claims.claim(file, file);
    if (rival && EXTRAS.includes(file)) report.note(`The folder has its own ${file}, which is kept.`);
    else if (rival)
      report.failures.push(
        `${describeTarget(visit)}: it wants the file ${quote(file)}, and the folder has ${quote(rival)}. Move or rename that.`,
      );
    else {
      output.write(file, body);
      written.add(file);
      if (!EXTRAS.includes(file)) report.pages++;
    }
  }
  const copies = [...site.files].filter(([name]) => !written.has(name));
  for (const [name, source] of report.failures.length ? [] : copies) output.copy(name, source);
  return written.size + copies.length;
}
