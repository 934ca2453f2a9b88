const NONE = 'none';
const UP_TO = '..';

/**
 * Writes a choice of cases for the address bar. Neighbours in the catalog become one range, so
 * that whole chapters stay short. The whole catalog is the empty text.
 */
export function writeCases(all: string[], chosen: ReadonlySet<string>): string {
  const ranges: string[][] = [];
  all.forEach((id, index) => {
    if (!chosen.has(id)) return;
    if (chosen.has(all[index - 1] ?? '')) ranges.at(-1)?.push(id);
    else ranges.push([id]);
  });
  if (ranges.length === 0) return NONE;
  if (ranges[0]?.length === all.length) return '';
  return ranges.map((ids) => (ids.length > 1 ? `${ids[0]}${UP_TO}${ids.at(-1)}` : ids[0])).join(',');
}

export function readCases(all: string[], text: string): Set<string> {
  if (text === '') return new Set(all);
  return new Set(
    text.split(',').flatMap((range) => {
      const [first = '', last = first] = range.split(UP_TO);
      return all.includes(first) ? all.slice(all.indexOf(first), all.indexOf(last) + 1) : [];
    }),
  );
}
