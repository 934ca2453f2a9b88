import { Temporal } from 'temporal-polyfill';
import { dayIn, viewersZone } from '../shared/days';
import type { Selection } from './queries';

export const USUAL_DAYS = 30;
export const recentDays = [7, USUAL_DAYS, 90, 365];

export function recentDaysOf(params: URLSearchParams): number {
  return recentDays.find((days) => String(days) === params.get('days')) ?? USUAL_DAYS;
}

/** A period is either fixed by `from` and `to`, or the last `days`, which a bookmark keeps current. */
export function selectionOf(params: URLSearchParams, now = Temporal.Now.instant()): Selection {
  const zone = params.get('zone') ?? viewersZone;
  const fixed = params.has('from') || params.has('to');
  return {
    lab: params.get('lab') ?? undefined,
    device: params.get('device') ?? undefined,
    suite: params.get('suite') ?? undefined,
    zone,
    ...(fixed
      ? { from: dayIn(params, 'from'), to: dayIn(params, 'to') }
      : lastDays(recentDaysOf(params), zone, now)),
  };
}

function lastDays(days: number, zone: string, now: Temporal.Instant) {
  try {
    const today = now.toZonedDateTimeISO(zone).toPlainDate();
    return { from: today.subtract({ days: days - 1 }).toString(), to: today.toString() };
  } catch {
    // The server refuses the zone too, and says why.
    return {};
  }
}
