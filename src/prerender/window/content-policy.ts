/** Adds the hashes of inline styles to a Content-Security-Policy, and allows nothing else that it did not. */
export function allowStyles(policy: string, hashes: readonly string[]): string {
  const directives = policy
    .split(';')
    .map((directive) => directive.trim().split(/\s+/))
    .filter(([name]) => name);
  const find = (wanted: string): string[] | undefined =>
    directives.find(([name]) => name!.toLowerCase() === wanted);
  const own = find('style-src-elem') ?? find('style-src');
  const sources = (own ?? find('default-src'))?.slice(1);
  if (!sources) return policy;
  const has = (pattern: RegExp): boolean => sources.some((source) => pattern.test(source));
  // A hash would turn 'unsafe-inline' off.
  if (has(/^'unsafe-inline'$/i) && !has(/^'(sha\d+|nonce)-/i)) return policy;

  const allowed = [...sources.filter((source) => !/^'none'$/i.test(source)), ...hashes];
  if (own) own.splice(1, Infinity, ...allowed);
  else directives.push(['style-src', ...allowed]);
  return directives.map((directive) => directive.join(' ')).join('; ');
}
