/** Title → contestant → column → samples. */
export const tables = {};

export function record(title, name, column, ...samples) {
  (((tables[title] ??= {})[name] ??= {})[column] ??= []).push(...samples);
}

function quantile(samples, fraction) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * fraction;
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1);
}

export function median(title, name, column) {
  const samples = tables[title]?.[name]?.[column];
  return samples && quantile(samples, 0.5);
}

export const format = (value) =>
  value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });

export function markdown(title, [head, ...rows]) {
  const lines = [head, head.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${lines.join('\n')}\n`;
}

/** Cells read: median [quartiles]. */
export function sampleTables() {
  const cell = (samples) => {
    if (!samples) return '-';
    const [low, middle, high] = [0.25, 0.5, 0.75].map((fraction) => format(quantile(samples, fraction)));
    return samples.length > 1 ? `${middle} [${low}–${high}]` : middle;
  };
  return Object.entries(tables).map(([title, rows]) => {
    const columns = [...new Set(Object.values(rows).flatMap(Object.keys))];
    const lines = Object.entries(rows).map(([name, row]) => [
      name,
      ...columns.map((column) => cell(row[column])),
    ]);
    return markdown(title, [['', ...columns], ...lines]);
  });
}
