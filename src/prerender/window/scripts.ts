import { queryAll } from '../../support/dom.js';
import { quote } from '../../support/errors.js';

const LIBRARY = /(^|\/)nav-elements[^/]*$|\/nav-elements(@[^/]*)?\/dist\//;
const CLASSIC_TYPE = /^\s*((text|application)\/(x-)?(java|ecma)script)?\s*$/i;

const sourceOf = (script: Element): string => script.getAttribute('src')?.split(/[?#]/)[0] ?? '';
const isLibrary = (script: Element): boolean => LIBRARY.test(sourceOf(script));
const isModule = (script: Element): boolean => /^\s*module\s*$/i.test(script.getAttribute('type') ?? '');
const isAsync = (script: Element): boolean =>
  script.hasAttribute('async') && (isModule(script) || !!sourceOf(script));
const isDeferred = (script: Element): boolean =>
  !isAsync(script) && (isModule(script) || (!!sourceOf(script) && script.hasAttribute('defer')));
const isBlocking = (script: Element): boolean => !isAsync(script) && !isDeferred(script);

function scriptsOf(page: Document): Element[] {
  return queryAll('script', page).filter(
    (script) => isModule(script) || CLASSIC_TYPE.test(script.getAttribute('type') ?? ''),
  );
}

/** Throws if the page loads a library that could not take it over. */
export function checkScripts(page: Document): void {
  const scripts = scriptsOf(page);
  const lean = scripts.find((script) => sourceOf(script).endsWith('nav-elements.lean.min.js'));
  if (lean && !scripts.some(isModule))
    throw new Error("The lean script can't take a prerendered page over. Load nav-elements.min.js instead.");
}

/** Defers the library's script, so that the page shows without waiting for it. Gives a note if it must not. */
export function deferLibrary(page: Document): string | undefined {
  const scripts = scriptsOf(page);
  const first = scripts.findIndex((script) => isLibrary(script) && isBlocking(script));
  if (first < 0) {
    const unknown =
      !scripts.some(isLibrary) && scripts.find((script) => sourceOf(script) && isBlocking(script));
    return unknown
      ? `The script ${quote(sourceOf(unknown))} holds up the first view. If nothing needs it sooner, give it defer.`
      : undefined;
  }
  const overtaking = scripts.find(
    (script, index) => !isLibrary(script) && (index < first ? isDeferred(script) : !isDeferred(script)),
  );
  if (!overtaking) {
    for (const script of scripts)
      if (isLibrary(script) && isBlocking(script)) script.setAttribute('defer', '');
    return undefined;
  }
  const name = sourceOf(overtaking) ? quote(sourceOf(overtaking)) : 'an inline script';
  return `The library's script did not get defer, because ${name} would then run before it. So the first view waits for the library. Put your scripts after it, with defer or type="module".`;
}
