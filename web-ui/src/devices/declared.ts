import type { Catalog, CatalogCase, Setting } from '../api/types';
import { titleOf } from '../catalog/cases';
import { isYes } from '../catalog/settings';
import type { Declared } from './queries';

export const identityFields = [
  ['manufacturer', 'Manufacturer'],
  ['model', 'Model'],
  ['serial', 'Serial number'],
  ['hardwareVersion', 'Hardware version'],
  ['firmwareVersion', 'Firmware version'],
] as const;

export function nameOf({ manufacturer, model }: Declared): string {
  return `${manufacturer} ${model}`;
}

export function labelOf(declared: Declared): string {
  return `${nameOf(declared)} (${declared.serial}), firmware ${declared.firmwareVersion}`;
}

/** Every item of the catalog with its value; the later of the layers wins. */
export function completed(
  items: Setting[],
  ...layers: (Record<string, string> | undefined)[]
): Record<string, string> {
  return Object.fromEntries(
    items.map(({ id, defaultValue }) => [
      id,
      layers.findLast((layer) => layer?.[id] !== undefined)?.[id] ?? defaultValue,
    ]),
  );
}

export function applies(
  { appliesIf }: CatalogCase,
  catalog: Catalog,
  declaration: Record<string, string>,
): boolean {
  const values = completed(catalog.declaration, declaration);
  return appliesIf.every((id) => isYes(values[id] ?? ''));
}

export function countApplicable(catalog: Catalog, declaration: Record<string, string>): number {
  return catalog.cases.filter((each) => applies(each, catalog, declaration)).length;
}

export interface Change {
  what: string;
  from: string | undefined;
  to: string | undefined;
}

export function changesBetween(before: Declared, after: Declared, catalog: Catalog | undefined): Change[] {
  const identity = identityFields.map(([key, what]) => ({ what, from: before[key], to: after[key] }));
  const settings = (['declaration', 'parameters'] as const).flatMap((kind) =>
    Object.keys({ ...before[kind], ...after[kind] }).map((id) => ({
      what: titleOf(catalog?.[kind], id),
      from: before[kind][id],
      to: after[kind][id],
    })),
  );
  return [...identity, ...settings].filter(({ from, to }) => from !== to);
}
