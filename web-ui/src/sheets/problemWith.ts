import type { SheetPreview } from './queries';

/** What the server says of one field, without the id by which its message begins. */
export function problemWith(preview: SheetPreview | undefined, field: string): string | undefined {
  return preview?.errors.find((error) => error.field === field)?.detail.replace(/^\S+: /, '');
}
