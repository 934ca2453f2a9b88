import { addDays, dateAt, dayOf, isDate, viewerZone, type Day, type Zones } from './zonedTime';

export const WEEK = 7;

/** What the address says of the calendar's time. A week is the seven days from its date. */
export interface View {
  date: string;
  length: number;
  zones: Zones;
  labZone: string;
}

export function viewOf(params: URLSearchParams, labZone: string, now: number): View {
  const viewer = viewerZone();
  const zones =
    params.get('zone') === 'lab' ? { main: labZone, other: viewer } : { main: viewer, other: labZone };
  const date = params.get('date') ?? '';
  return {
    date: isDate(date) ? date : dateAt(now, zones.main),
    length: params.get('view') === 'week' ? WEEK : 1,
    zones,
    labZone,
  };
}

export function daysFrom(date: string, length: number, zone: string): Day[] {
  return Array.from({ length }, (_, index) => dayOf(addDays(date, index), zone));
}
