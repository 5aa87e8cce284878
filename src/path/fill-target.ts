import type { PathParams } from './params.js';

const SLOT = /:([$\p{ID_Continue}]+)([+*]|\?(?=$|[/?#]))?|(?<=^|\/)\*(?=$|[?#])/gu;

/**
 * Fills each `:name` and a last `*` in a target from a match of `pattern`. `rest` is still encoded, with its
 * leading slash. A missing optional parameter leaves nothing, and any other name is ordinary text.
 */
export function fillTarget(target: string, pattern: string, params: PathParams, rest = '/'): string {
  return target.replace(SLOT, (slot, name: string | undefined, _, offset: number) => {
    // A dot keeps a relative target from starting with a slash or a scheme.
    const lead = offset ? '' : './';
    if (!name) return lead + rest.slice(1);
    const modifier = [...pattern.matchAll(SLOT)].find((own) => own[1] === name)?.[2] ?? '';
    if (!Object.hasOwn(params, name))
      return modifier || /(^|\/)$/.test(target.slice(0, offset)) ? lead : slot;
    const value = encodeURIComponent(params[name]!);
    return lead + (/[+*]/.test(modifier) ? value.replaceAll('%2F', '/') : value);
  });
}
