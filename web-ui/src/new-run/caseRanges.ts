const NONE = 'none';
const UP_TO = '..';
/** A lab's own clause may hold two dots too, but no suite after them. */
const BETWEEN_IDS = /\.\.(?=\w+\/)/;

/**
 * Writes a choice of cases for the address bar. Neighbours in the catalog become one range, so
 * that whole chapters stay short.
 */
export function writeCases(all: string[], chosen: ReadonlySet<string>): string {
  const ranges: string[][] = [];
  all.forEach((id, index) => {
    if (!chosen.has(id)) return;
    if (chosen.has(all[index - 1] ?? '')) ranges.at(-1)?.push(id);
    else ranges.push([id]);
  });
  if (ranges.length === 0) return NONE;
  return ranges.map((ids) => (ids.length > 1 ? `${ids[0]}${UP_TO}${ids.at(-1)}` : ids[0])).join(',');
}

export function readCases(all: string[], text: string): Set<string> {
  return new Set(
    text.split(',').flatMap((range) => {
      const [first = '', last = first] = range.split(BETWEEN_IDS);
      return all.includes(first) ? all.slice(all.indexOf(first), all.indexOf(last) + 1) : [];
    }),
  );
}
