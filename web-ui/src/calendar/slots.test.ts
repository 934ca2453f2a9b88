import { expect, it } from 'vitest';
import type { Booking } from '../api/types';
import { afterKey, drawn, inTheWay, placeIn, shifted, suggested, type Slot } from './slots';
import { HOUR, MINUTE, dayOf, iso } from './zonedTime';

const day = dayOf('2031-01-10', 'UTC');
const at = (hours: number) => day.from + hours * HOUR;
const slot = (from: number, to: number, rigId = 'a'): Slot => ({ rigId, from: at(from), to: at(to) });
const booking = (from: number, to: number) =>
  ({ id: `${from}`, rigId: 'a', from: iso(at(from)), to: iso(at(to)) }) as Booking;

it('draws the steps that were touched, in either direction', () => {
  expect(drawn({ rigId: 'a', time: at(9.1) }, at(10.9))).toEqual(slot(9, 11));
  expect(drawn({ rigId: 'a', time: at(10.9) }, at(9.1))).toEqual(slot(9, 11));
});

it('suggests a slot that fits between the bookings', () => {
  const bookings = [booking(10.5, 11), booking(9, 10), booking(8, 9)];
  expect(suggested({ rigId: 'a', time: at(8.3) }, bookings)).toEqual(slot(10, 10.5));
  expect(suggested({ rigId: 'b', time: at(8.3) }, bookings)).toEqual(slot(8.25, 9.25, 'b'));
});

it('sees no clash with a neighbour or with the booking itself', () => {
  const bookings = [booking(9, 10)];
  expect(inTheWay(slot(10, 11), bookings)).toBeUndefined();
  expect(inTheWay(slot(9.5, 11), bookings, '9')).toBeUndefined();
  expect(inTheWay(slot(9.5, 11), bookings)).toBe(bookings[0]);
});

it('moves a slot whole, and never turns it inside out', () => {
  expect(shifted(slot(9, 11), 'whole', 64 * MINUTE, 'b')).toEqual(slot(10, 12, 'b'));
  expect(shifted(slot(9, 11), 'end', -5 * HOUR, 'b')).toEqual(slot(9, 9.25));
  expect(shifted(slot(9, 11), 'start', 5 * HOUR, 'b')).toEqual(slot(10.75, 11));
});

it('lets the keys change only the end of a slot that has begun', () => {
  const press = (key: string, begun: boolean) =>
    afterKey(slot(9, 11), { key, shiftKey: false }, ['a', 'b'], begun);
  expect(press('ArrowRight', false)).toEqual(slot(9.25, 11.25));
  expect(press('ArrowRight', true)).toEqual(slot(9, 11.25));
  expect(press('ArrowDown', false)).toEqual(slot(9, 11, 'b'));
  expect(press('ArrowUp', false)).toEqual(slot(9, 11));
  expect(press('ArrowDown', true)).toBeUndefined();
});

it('places a span by the real length of its day, and cuts it at midnight', () => {
  const long = dayOf('2031-10-26', 'Europe/Berlin');
  expect(placeIn(long, { from: long.from + 5 * HOUR, to: long.to + HOUR })).toEqual({
    left: '20%',
    width: '80%',
  });
  expect(placeIn(day, slot(-3, 6))).toEqual({ left: '0%', width: '25%' });
});
