import type { ListedTelegram, Schemas } from '../../../api/types';
import { positionIn } from '../../live/Trace';

export type Emission = Schemas['EmissionView'];

/** Something on the air. Its times are milliseconds from the first telegram of its stretch. */
export interface Mark {
  number: number;
  /** The telegram that recorded the order to send it, where this one is its echo. */
  order?: number;
  air: Emission;
  start: number;
  end: number;
  /** Only the time at which it was queued is known. It began then or later. */
  queued: boolean;
  /** The frame that it repeats, and whether a retransmitter has counted it down. */
  repeats?: { number: number; relayed: boolean };
  /** The Fast Ack slot that it lies in, from 0. */
  slot?: number;
}

export const CHANNELS = ['F1', 'F2', 'F3', 'S1', 'S2'];

/** So many telegrams either side of the chosen one are drawn at most. */
const REACH = 1000;

/** A sender has eight frame numbers, so a like frame from further back is a new one. */
const REMEMBERED = 4;

/** The telegrams around one, as far as they belong to its case. Without one, those of the last case on the air. */
export function stretchAround(
  telegrams: readonly ListedTelegram[],
  number: number | undefined,
): readonly ListedTelegram[] {
  const found = positionIn(telegrams, number ?? 0, (telegram) => telegram.number);
  const middle = found >= 0 ? found : telegrams.findLastIndex(({ air }) => air);
  const caseId = telegrams[middle]?.case;
  return telegrams
    .slice(Math.max(0, middle - REACH), middle + REACH)
    .filter((telegram) => telegram.case === caseId && telegram.air && telegram.at !== null);
}

/** `Date` drops what is finer than a millisecond, which is much of a slot of five. */
function millisBetween(from: string, to: string): number {
  const finer = (instant: string) => Number(`0.${/\.\d{3}(\d+)/.exec(instant)?.[1] ?? 0}`);
  return Date.parse(to) - Date.parse(from) + finer(to) - finer(from);
}

function isEchoOf(order: Mark, air: Emission): boolean {
  return (
    order.queued &&
    order.air.identity === air.identity &&
    order.air.kind === air.kind &&
    order.air.channel === air.channel &&
    order.air.repeatCounter === air.repeatCounter
  );
}

function noteRepeats(marks: Mark[]) {
  const recent = new Map<string, Mark[]>();
  for (const mark of marks) {
    const { id, identity, repeatCounter } = mark.air;
    if (id === null) continue;
    const known = recent.get(id) ?? [];
    const first = known.find(({ air }) => air.identity === identity);
    if (first) {
      mark.repeats = { number: first.number, relayed: (repeatCounter ?? 0) < (first.air.repeatCounter ?? 0) };
    } else {
      recent.set(id, [mark, ...known].slice(0, REMEMBERED));
    }
  }
}

function noteSlots(marks: Mark[]) {
  const requests = new Map<string, Mark>();
  for (const mark of marks.filter(({ queued }) => !queued)) {
    const request = requests.get(mark.air.channel);
    if (mark.air.acksWanted > 0) {
      requests.set(mark.air.channel, mark);
    } else if (request && (mark.air.kind === 'fast-ack' || mark.air.kind === 'chips')) {
      const slot = Math.floor((((mark.start + mark.end) / 2 - request.end) * 1000) / request.air.slotMicros);
      if (slot >= 0 && slot < request.air.acksWanted) mark.slot = slot;
    }
  }
}

/** In the order in which they began. An order to send gives way to its echo, which has the true times. */
export function marksOf(telegrams: readonly ListedTelegram[]): Mark[] {
  const origin = telegrams[0]?.at;
  const marks: Mark[] = [];
  for (const { number, at, direction, air } of telegrams) {
    if (!air || !at || !origin) continue;
    const time = millisBetween(origin, at);
    const length = air.micros / 1000;
    if (direction === 'sent') {
      marks.push({ number, air, start: time, end: time + length, queued: true });
    } else {
      // The latest, since an earlier one may have gone out before echoes were asked for.
      const place = air.byTester ? marks.findLastIndex((order) => isEchoOf(order, air)) : -1;
      const order = place < 0 ? undefined : marks.splice(place, 1)[0]?.number;
      marks.push({ number, order, air, start: time - length, end: time, queued: false });
    }
  }
  marks.sort((one, other) => one.start - other.start);
  noteRepeats(marks);
  noteSlots(marks);
  return marks;
}

/** The end of the slots that it asks for, or its own. */
export function releaseOf({ end, queued, air }: Mark): number {
  return queued ? end : end + (air.acksWanted * air.slotMicros) / 1000;
}

export function describeMark({ number, air, queued, repeats, slot }: Mark): string {
  const filling = air.kind === 'chips' && slot !== undefined;
  return [
    `Telegram ${number} on ${air.channel}`,
    air.byTester ? 'from the tester' : 'from a device',
    repeats && `${repeats.relayed ? 'retransmits' : 'repeats'} telegram ${repeats.number}`,
    slot !== undefined && `${filling ? 'fills' : 'in'} slot ${slot}`,
    `${(air.micros / 1000).toFixed(1)} ms`,
    queued && 'drawn from when it was queued',
    !filling && air.text,
  ]
    .filter(Boolean)
    .join(', ');
}
