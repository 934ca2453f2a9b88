import type { Setting } from '../api/types';

/** The limits of a setting in words, or nothing if it has none. */
export function allowedValues({ choices, min, max }: Setting): string {
  if (choices.length > 0) return choices.join(', ');
  if (min !== null && max !== null) return `${min} to ${max}`;
  if (min !== null) return `${min} or more`;
  return max !== null ? `up to ${max}` : '';
}

/** A rig file may spell a flag as YAML writers do. */
export function isYes(value: string): boolean {
  return ['true', 'yes', 'on'].includes(value.trim().toLowerCase());
}
