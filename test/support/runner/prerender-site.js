// The server's side of test/support/prerendered.js.
import { readFileSync } from 'node:fs';

/** Gives the body of each file, by its path. `hooks` is the source of a function from the library's exports to hooks. */
export async function prerenderSite({ html, origin, paths, files, hooks = '() => ({})' }) {
  const [library, { prerender }] = await Promise.all([
    import('nav-elements'),
    import('nav-elements/prerender'),
  ]);
  function fetch({ url }) {
    const { pathname, search } = new URL(url);
    const file = pathname.startsWith('/dist/')
      ? readFileSync(`.${pathname}`, 'utf8')
      : (files[pathname + search] ?? files[pathname] ?? { status: 404 });
    return typeof file === 'string' ? new Response(file) : new Response(file.body, file);
  }
  const options = { html, origin, paths, fetch, crawl: false, ...new Function(`return ${hooks}`)()(library) };
  const bodies = {};
  for await (const { path, body } of prerender(options)) bodies[path] = body;
  return bodies;
}
