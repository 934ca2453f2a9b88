/** The distinct values as choices of a select. */
export function optionsOf(values: Iterable<string>): { value: string; label: string }[] {
  return [...new Set(values)].map((value) => ({ value, label: value }));
}
