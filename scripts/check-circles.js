// Fails if source files import each other in a circle at run time, or more than six do so counting types.
import { cruise } from 'dependency-cruiser';

async function circles(countTypes) {
  const { output } = await cruise(['src'], {
    includeOnly: '^src/',
    tsPreCompilationDeps: countTypes,
    validate: true,
    ruleSet: { forbidden: [{ name: 'circle', from: {}, to: { circular: true } }] },
  });
  if (!output.summary.totalDependenciesCruised) throw new Error('No import was read.');
  // Circles that share a file are one.
  const circleOf = new Map();
  for (const { source, dependencies } of output.modules) {
    for (const { resolved } of dependencies.filter(({ circular }) => circular)) {
      const circle = new Set([source, resolved].flatMap((file) => [...(circleOf.get(file) ?? [file])]));
      for (const file of circle) circleOf.set(file, circle);
    }
  }
  return [...new Set(circleOf.values())];
}

for (const [when, countTypes, limit] of [
  ['at run time', false, 0],
  ['counting types', true, 6],
]) {
  for (const circle of await circles(countTypes)) {
    if (circle.size <= limit) continue;
    console.error(`${circle.size} files import each other ${when}:\n  ${[...circle].sort().join('\n  ')}`);
    process.exitCode = 1;
  }
}
