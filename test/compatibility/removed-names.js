/** Who owns the name on a line of the snapshot, and that name. Nothing for a line that names nothing of its own. */
function nameOn(line) {
  const [, owner, name] =
    /^(entry \S+) exports (\w+)$/.exec(line) ??
    /^(entry) \.\/(\S+)$/.exec(line) ??
    /^(<[\w-]+> \w+) "(.+)"$/.exec(line) ??
    /^(\w+) › (?!constructor|extends|implements)(?:(?:static|readonly|get|set) )*['"]?([\w-]+)/.exec(line) ??
    [];
  return name ? [[`${owner} ${name}`, name]] : [];
}

/** The names that `before` has and `after` lacks, unless the changelog's newest version has them in a code span. */
export function unannouncedRemovals(before, after, changelog) {
  const kept = new Map(after.flatMap(nameOn));
  const [, newest = ''] = changelog.split(/^## /m);
  const announced = new Set(newest.match(/`[^`\n]+`/g)?.flatMap((code) => code.match(/[\w./-]+/g) ?? []));
  const isAnnounced = (name) =>
    [...announced].some((word) => word === name || word.endsWith(`.${name}`) || word.endsWith(`/${name}`));
  const removed = [...new Map(before.flatMap(nameOn))].filter(([key]) => !kept.has(key));
  return removed.filter(([, name]) => !isAnnounced(name)).map(([key]) => key);
}
