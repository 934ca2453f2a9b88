import { Temporal } from 'temporal-polyfill';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;

/** Milliseconds since 1970. It leaves out its end. */
export interface Span {
  from: number;
  to: number;
}

/** From midnight to midnight, which is 23 or 25 hours when the clocks change. */
export interface Day extends Span {
  date: string;
}

/** The zone in which times are drawn and typed, and the one that is shown beside it. */
export interface Zones {
  main: string;
  other: string;
}

export function viewerZone(): string {
  return Temporal.Now.timeZoneId();
}

export function spanOf({ from, to }: { from: string; to: string }): Span {
  return { from: Date.parse(from), to: Date.parse(to) };
}

export function overlap(one: Span, other: Span): boolean {
  return one.from < other.to && other.from < one.to;
}

export function iso(time: number): string {
  return new Date(time).toISOString();
}

function inZone(time: number, zone: string) {
  return Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);
}

export function dateAt(time: number, zone: string): string {
  return inZone(time, zone).toPlainDate().toString();
}

/** Whether the text is a date, as YYYY-MM-DD, for which the server keeps bookings. */
export function isDate(text: string): boolean {
  try {
    return /^2[0-8]\d\d-/.test(text) && Temporal.PlainDate.from(text).toString() === text;
  } catch {
    return false;
  }
}

export function addDays(date: string, days: number): string {
  return Temporal.PlainDate.from(date).add({ days }).toString();
}

export function dayOf(date: string, zone: string): Day {
  const startOf = (day: string) => Temporal.PlainDate.from(day).toZonedDateTime(zone).epochMilliseconds;
  return { date, from: startOf(date), to: startOf(addDays(date, 1)) };
}

/** The moments within the span at which the zone's clocks show a full hour. */
export function fullHours({ from, to }: Span, zone: string): number[] {
  const hours = [];
  for (let time = from; time < to; time += 15 * MINUTE) {
    if (inZone(time, zone).minute === 0) hours.push(time);
  }
  return hours;
}

/** Whether the clocks of the two zones differ at either end of the span. */
export function differ({ main, other }: Zones, { from, to }: Span): boolean {
  return [from, to].some((time) => inZone(time, main).offset !== inZone(time, other).offset);
}

/** As an input of the type datetime-local takes it. */
export function localText(time: number, zone: string): string {
  return inZone(time, zone).toPlainDateTime().toString({ smallestUnit: 'minute' });
}

/** When the zone's clocks show this: never in the hour that summer time skips, twice in the one that it repeats. */
export function momentsAt(local: string, zone: string): number[] {
  if (!isDate(local.slice(0, 10))) return [];
  const wall = Temporal.PlainDateTime.from(local);
  const moments = (['earlier', 'later'] as const)
    .map((disambiguation) => wall.toZonedDateTime(zone, { disambiguation }))
    .filter((moment) => moment.toPlainDateTime().equals(wall))
    .map((moment) => moment.epochMilliseconds);
  return [...new Set(moments)];
}

export function clock(time: number, zone: string): string {
  return localText(time, zone).slice(-5);
}

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** Such as CEST or GMT-4. */
export function zoneName(time: number, timeZone: string): string {
  const format =
    zoneFormats.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { timeZone, timeZoneName: 'short' });
  zoneFormats.set(timeZone, format);
  return format.formatToParts(time).find((part) => part.type === 'timeZoneName')?.value ?? timeZone;
}

const weekdays = new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', weekday: 'short' });

export function formatDate(date: string): string {
  return `${weekdays.format(Date.parse(date))} ${date}`;
}

/** Without its date if that is the date of `near`. */
export function formatMoment(time: number, zone: string, near?: number): string {
  const date = dateAt(time, zone);
  const day = near !== undefined && dateAt(near, zone) === date ? '' : `${formatDate(date)} `;
  return `${day}${clock(time, zone)} ${zoneName(time, zone)}`;
}

/** The start names its zone only if the clocks change before the end. */
export function formatSpan({ from, to }: Span, zone: string): string {
  const changes = zoneName(from, zone) !== zoneName(to, zone);
  const start = changes ? formatMoment(from, zone) : `${formatDate(dateAt(from, zone))} ${clock(from, zone)}`;
  return `${start} to ${formatMoment(to, zone, from)}`;
}

export function formatInBoth(span: Span, zones: Zones): string {
  const main = formatSpan(span, zones.main);
  return differ(zones, span) ? `${main} (${formatSpan(span, zones.other)})` : main;
}

/** To the next whole minute. */
export function formatLength(millis: number): string {
  const minutes = Math.max(1, Math.ceil(millis / MINUTE));
  const parts = [minutes >= 60 && `${Math.floor(minutes / 60)} h`, minutes % 60 > 0 && `${minutes % 60} min`];
  return parts.filter(Boolean).join(' ');
}
