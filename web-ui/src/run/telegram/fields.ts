import type { Field } from '../../api/types';

export interface FieldRow {
  field: Field;
  depth: number;
  parent: Field | undefined;
  /** Undefined for a field without children. */
  expanded: boolean | undefined;
}

export function covers({ offset, length }: Field, octet: number): boolean {
  return octet >= offset && octet < offset + length;
}

export function fieldByPath(fields: Field[], path: string | undefined): Field | undefined {
  for (const field of fields) {
    const found = field.path === path ? field : fieldByPath(field.children, path);
    if (found) return found;
  }
  return undefined;
}

function leavesAt(fields: Field[], octet: number): Field[] {
  return fields
    .filter((field) => covers(field, octet))
    .flatMap((field) => {
      const deeper = leavesAt(field.children, octet);
      return deeper.length > 0 ? deeper : [field];
    });
}

/** The deepest field at an octet. Where bit fields share the octet, each call gives the one after `current`. */
export function fieldAtOctet(fields: Field[], octet: number, current?: string): Field | undefined {
  const sharing = leavesAt(fields, octet);
  return sharing[(sharing.findIndex(({ path }) => path === current) + 1) % sharing.length];
}

/** The tree from top to bottom. A folded field stays open while the selected one lies inside it. */
export function visibleRows(
  fields: Field[],
  folded: ReadonlySet<string>,
  selected: string | undefined,
): FieldRow[] {
  const rowsOf = (field: Field, depth: number, parent?: Field): FieldRow[] => {
    if (field.children.length === 0) return [{ field, depth, parent, expanded: undefined }];
    const expanded = !folded.has(field.path) || fieldByPath(field.children, selected) !== undefined;
    const below = expanded ? field.children.flatMap((child) => rowsOf(child, depth + 1, field)) : [];
    return [{ field, depth, parent, expanded }, ...below];
  };
  return fields.flatMap((field) => rowsOf(field, 0));
}

export function octetsOf(hex: string): string[] {
  return hex.toUpperCase().match(/../g) ?? [];
}
