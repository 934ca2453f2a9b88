/** An id covers itself and all below it, as on the server. */
function covers(id: string, part: string): boolean {
  return part === id || part.startsWith(`${id}/`) || part.startsWith(`${id}.`);
}

/** The suite of a case, each section above it, and the case itself. */
function ancestry(id: string): string[] {
  return [...[...id.matchAll(/[/.]/g)].map(({ index }) => id.slice(0, index)), id];
}

/** The fewest ids of suites, sections and cases that cover the chosen cases. */
export function scopeOf(all: string[], chosen: ReadonlySet<string>): string[] {
  const others = all.filter((id) => !chosen.has(id));
  const widest = (id: string) =>
    ancestry(id).find((above) => !others.some((other) => covers(above, other))) ?? id;
  return [...new Set(all.filter((id) => chosen.has(id)).map(widest))];
}
