const known: Record<string, string> = {
  appliesIf: 'Applies if',
  declaration: 'Declaration items',
  defaultValue: 'Default',
  max: 'Upper limit',
  min: 'Lower limit',
  problem: 'Printed text',
};

/** A property of the catalog in words, whether this release knows it or not. An id stays as it is. */
export function wordsOf(name: string): string {
  if (Object.hasOwn(known, name)) return known[name] ?? name;
  if (!/^[a-z]+([A-Z][a-z]+)*$/.test(name)) return name;
  const spaced = name.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
