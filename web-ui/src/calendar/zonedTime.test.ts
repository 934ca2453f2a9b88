import { describe, expect, it } from 'vitest';
import {
  HOUR,
  clock,
  dayOf,
  formatInBoth,
  formatSpan,
  fullHours,
  isDate,
  iso,
  momentsAt,
  spanOf,
} from './zonedTime';

const BERLIN = 'Europe/Berlin';
const SPRING = '2031-03-30';
const AUTUMN = '2031-10-26';

function hoursOn(date: string, zone: string, shownIn = zone) {
  return fullHours(dayOf(date, zone), shownIn).map((time) => clock(time, shownIn).slice(0, 2));
}

describe('a day', () => {
  it('lacks an hour when summer time begins, and has one twice when it ends', () => {
    expect(hoursOn(SPRING, BERLIN)).toHaveLength(23);
    expect(hoursOn(SPRING, BERLIN).slice(0, 4)).toEqual(['00', '01', '03', '04']);
    expect(hoursOn(AUTUMN, BERLIN)).toHaveLength(25);
    expect(hoursOn(AUTUMN, BERLIN).slice(0, 5)).toEqual(['00', '01', '02', '02', '03']);
  });

  it('shows the change in a lab whose clocks change on another day than those of the viewer', () => {
    expect(hoursOn('2031-03-29', 'America/New_York', BERLIN).slice(-4)).toEqual(['01', '03', '04', '05']);
  });

  it('begins at one where the clocks skip midnight', () => {
    const day = dayOf('2022-09-11', 'America/Santiago');
    expect([clock(day.from, 'America/Santiago'), (day.to - day.from) / HOUR]).toEqual(['01:00', 23]);
  });

  it('has the full hours of a zone with an odd offset between its own', () => {
    expect(fullHours(dayOf(SPRING, 'UTC'), 'Asia/Kathmandu').map(iso)[0]).toBe('2031-03-30T00:15:00.000Z');
  });

  it('is read only from a real date', () => {
    expect(['2031-02-28', '2031-02-30', '20310228', '0002-02-28', ''].filter(isDate)).toEqual(['2031-02-28']);
  });
});

describe('a typed time', () => {
  it('is no moment in the skipped hour, two in the repeated one, and else one', () => {
    expect(momentsAt(`${SPRING}T02:30`, BERLIN)).toEqual([]);
    expect(momentsAt(`${AUTUMN}T02:30`, BERLIN).map(iso)).toEqual([
      `${AUTUMN}T00:30:00.000Z`,
      `${AUTUMN}T01:30:00.000Z`,
    ]);
    expect(momentsAt(`${SPRING}T03:00`, BERLIN).map(iso)).toEqual([`${SPRING}T01:00:00.000Z`]);
  });
});

describe('a span', () => {
  const night = spanOf({ from: `${SPRING}T00:00Z`, to: `${SPRING}T02:00Z` });

  it('names both zones when the clocks change within it', () => {
    expect(formatSpan(night, BERLIN)).toBe('Sun 2031-03-30 01:00 CET to 04:00 CEST');
  });

  it('is given a second time only where the clocks differ', () => {
    expect(formatInBoth(night, { main: BERLIN, other: 'Europe/Paris' })).toBe(formatSpan(night, BERLIN));
    expect(formatInBoth(night, { main: 'America/New_York', other: BERLIN })).toBe(
      'Sat 2031-03-29 20:00 to 22:00 GMT-4 (Sun 2031-03-30 01:00 CET to 04:00 CEST)',
    );
  });
});
