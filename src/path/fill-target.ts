import type { PathParams } from './params.js';

const SLOT = /(?<=^|[/=#]):([$\p{ID_Continue}]+)(?:\?(?=$|[/?#]))?|(?<=^|\/)\*(?=$|[?#])/gu;

/**
 * Fills `:name` and a last `*` in a target. `rest` is still encoded, with its leading slash.
 * A name without a value drops its segment, as a missing optional parameter does.
 */
export function fillTarget(target: string, params: PathParams, rest = '/'): string {
  return target.replace(SLOT, (_, name: string | undefined, offset: number) => {
    // A dot keeps a relative target from starting with a slash or a scheme.
    const lead = offset ? '' : './';
    if (!name) return lead + rest.slice(1);
    return lead + (Object.hasOwn(params, name) ? encodeURIComponent(params[name]!) : '');
  });
}
