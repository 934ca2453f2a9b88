import type { Booking } from '../api/types';
import { HOUR, MINUTE, overlap, spanOf, type Span } from './zonedTime';

/** Every zone's offset is a multiple of it, so the steps meet the full hours everywhere. */
export const STEP = 15 * MINUTE;

/** Where a new booking begins if no time was pointed at, counted from midnight. */
export const MORNING = 9 * HOUR;

export interface Slot extends Span {
  rigId: string;
}

/** What lies under the pointer. */
export interface Point {
  rigId: string;
  time: number;
}

/** The part of a booking that is being dragged. */
export type Grip = 'whole' | 'start' | 'end';

export const stepBefore = (time: number) => Math.floor(time / STEP) * STEP;
const nearestStep = (time: number) => Math.round(time / STEP) * STEP;

export function slotOf(booking: Booking): Slot {
  return { rigId: booking.rigId, ...spanOf(booking) };
}

export function sameSlot(one: Slot, other: Slot): boolean {
  return one.rigId === other.rigId && one.from === other.from && one.to === other.to;
}

export function inTheWay(slot: Slot, bookings: Booking[], except?: string): Booking | undefined {
  return bookings.find(
    (each) => each.id !== except && each.rigId === slot.rigId && overlap(slot, spanOf(each)),
  );
}

/** The steps that a drag over empty time has touched, in either direction. */
export function drawn(anchor: Point, time: number): Slot {
  return {
    rigId: anchor.rigId,
    from: stepBefore(Math.min(anchor.time, time)),
    to: stepBefore(Math.max(anchor.time, time)) + STEP,
  };
}

/** Up to an hour from the first free moment at or after the point. */
export function suggested({ rigId, time }: Point, bookings: Booking[]): Slot {
  const slot = { rigId, from: stepBefore(time), to: stepBefore(time) + HOUR };
  const ahead = bookings
    .filter((each) => each.rigId === rigId)
    .map(spanOf)
    .toSorted((one, other) => one.from - other.from);
  for (const other of ahead) {
    if (!overlap(slot, other)) continue;
    if (other.from > Math.max(slot.from, time)) return { ...slot, to: other.from };
    slot.from = other.to;
    slot.to = stepBefore(other.to) + HOUR;
  }
  return slot;
}

/** A slot keeps its length when it moves, and is never turned inside out. */
export function shifted(slot: Slot, grip: Grip, by: number, rigId: string): Slot {
  if (grip === 'start') return { ...slot, from: Math.min(nearestStep(slot.from + by), slot.to - STEP) };
  if (grip === 'end')
    return { ...slot, to: Math.max(nearestStep(slot.to + by), stepBefore(slot.from) + STEP) };
  const from = nearestStep(slot.from + by);
  return { rigId, from, to: from + slot.to - slot.from };
}

/** What an arrow key makes of a slot. Of one that has begun, only the end can change. */
export function afterKey(
  slot: Slot,
  key: { key: string; shiftKey: boolean },
  rigIds: string[],
  begun: boolean,
): Slot | undefined {
  const by = { ArrowLeft: -STEP, ArrowRight: STEP }[key.key];
  if (by !== undefined) return shifted(slot, key.shiftKey || begun ? 'end' : 'whole', by, slot.rigId);
  const rows = { ArrowUp: -1, ArrowDown: 1 }[key.key];
  if (rows === undefined || begun) return undefined;
  return { ...slot, rigId: rigIds[rigIds.indexOf(slot.rigId) + rows] ?? slot.rigId };
}

/** Where a span lies in the row of a day, as a style. */
export function placeIn(day: Span, { from, to }: Span) {
  const share = (time: number) => `${(100 * Math.max(0, time)) / (day.to - day.from)}%`;
  return { left: share(from - day.from), width: share(Math.min(to, day.to) - Math.max(from, day.from)) };
}
