import type { Schemas } from '../api/types';
import { formatSeconds } from '../shared/timeFormat';

interface Span {
  from: string;
  to: string;
}

export function nameOfSpan({ from, to }: Span): string {
  return from === to ? from : `${from} to ${to}`;
}

/** Short enough for an axis. */
export function tickOf({ from }: Span, interval: Schemas['Interval']): string {
  const parts: Intl.DateTimeFormatOptions = interval === 'month' ? { year: 'numeric' } : { day: 'numeric' };
  return new Date(from).toLocaleDateString('en-GB', { ...parts, month: 'short', timeZone: 'UTC' });
}

export function formatMillis(millis: number): string {
  if (millis < 1000) return `${Math.round(millis)} ms`;
  return millis < 10_000 ? `${Number((millis / 1000).toFixed(1))} s` : formatSeconds(millis / 1000);
}

/** A share that is neither nothing nor all never reads as either. */
export function formatShare(part: number, whole: number): string {
  const percent = whole > 0 ? (100 * part) / whole : 0;
  if (percent > 0 && percent < 1) return '< 1 %';
  return percent > 99 && percent < 100 ? '> 99 %' : `${Math.round(percent)} %`;
}
