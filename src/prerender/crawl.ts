import { parseAddress } from '../path/resolve.js';
import { pathBelow } from '../path/segments.js';
import { quote } from '../support/errors.js';
import { FileClaims, fileOf, whyNoFile } from './file-names.js';
import { describeTarget, Queue, type Target } from './queue.js';
import type { Renderer } from './renderer.js';
import type { Settings } from './settings.js';
import { sitemapOf } from './sitemap.js';
import type { Markup } from './window-interface.js';

/** What came of one address. */
export interface Visit extends Target, Markup {
  readonly status: number;
  /** Missing if there is nothing to write, as for an address with a query. */
  readonly file?: string;
  /** Why the status is 404 or 500, or why a page has no file. */
  readonly cause?: string;
  /** How many addresses have been found and not yet visited. */
  readonly remaining: number;
}

const NOTHING = { body: '', notes: [], styleHashes: [] };

/** Visits `paths` and all that they link to. `isFile` tells of an address that the host answers by itself. */
export async function* crawl(
  renderer: Renderer,
  { paths, crawl: followsLinks, limit }: Settings,
  isFile: (path: string, isUnrouted?: boolean) => boolean = () => false,
): AsyncGenerator<Visit, void> {
  const queue = new Queue(limit);
  const claims = new FileClaims();
  const urls: string[] = [];
  for (const file of ['404.html', 'sitemap.xml']) claims.claim(file, `the site's ${file}`);
  for (const address of paths) queue.add({ address });

  for (let target; (target = queue.next());) {
    const { address, linkedFrom, isGuess } = target;
    const hasQuery = address.includes('?');
    const obstacle = !hasQuery && whyNoFile(address);
    if (obstacle) {
      if (!linkedFrom)
        throw new Error(`No file can stand for ${quote(address)}: ${obstacle}. Leave it out of paths.`);
      const cause = `It gets no file, since ${obstacle}. 404.html routes it in the browser.`;
      yield { ...target, ...NOTHING, status: 200, cause, remaining: queue.remaining };
      continue;
    }

    const { links, ...page } = await renderer.render(address).catch((cause: Error) => {
      throw new Error(`${describeTarget(target)}: ${cause.message}`, { cause });
    });
    if (isGuess && page.status >= 400) {
      queue.dropGuess(target);
      continue;
    }
    const file = hasQuery ? undefined : fileOf(address);
    const rival = file && page.status < 400 && claims.claim(file, describeTarget(target));
    if (rival)
      throw new Error(
        `Two addresses want the file ${quote(file)}: ${describeTarget(target)}, and ${rival}. Link to only one, or rename one. Case does not count, since some disks ignore it.`,
      );
    if (file && page.status === 200) urls.push(renderer.urlOf(address));
    const cause = page.status === 404 ? page.cause! + adviceFor(target, renderer.app.base) : page.cause;
    yield { ...target, ...page, cause, file, remaining: queue.remaining };

    for (const link of followsLinks && page.status < 400 ? links : []) {
      const { path } = parseAddress(link.address);
      if (!isFile(path, link.isUnrouted) && !(link.isUnrouted && /\.\w+$/.test(path)))
        queue.add({ ...link, linkedFrom: address });
    }
  }

  const extra = (file: string, markup: Markup): Visit => ({
    ...markup,
    address: `/${file}`,
    file,
    status: 200,
    remaining: 0,
  });
  yield extra('404.html', renderer.app.shell);
  yield extra('sitemap.xml', { ...NOTHING, body: sitemapOf(urls) });
}

/** For an address that is not found. */
function adviceFor({ address, linkedFrom, isUnrouted }: Target, base: string): string {
  if (isUnrouted) return ' If the link leads out of the app, give it rel="external".';
  return !linkedFrom && base && pathBelow(base, address)
    ? ` Give paths without the base, ${quote(base)}.`
    : '';
}
