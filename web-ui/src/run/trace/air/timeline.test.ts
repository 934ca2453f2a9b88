import { expect, test } from 'vitest';
import { aTelegram } from '../../../testing/samples';
import { describeMark, type Emission, marksOf, releaseOf, stretchAround } from './marks';
import { placeIn, ticksOf } from './view';

const FRAME: Emission = {
  channel: 'F1',
  kind: 'frame',
  byTester: false,
  level: -55,
  id: '00090040FF03',
  inDomain: false,
  frameNumber: 1,
  repeatCounter: 2,
  micros: 20_000,
  acksWanted: 0,
  slotMicros: 5000,
  identity: 'a',
  text: 'L_Data',
};

function heard(number: number, seconds: string, air: Partial<Emission> = {}) {
  const at = `2026-01-15T12:00:${seconds}Z`;
  return aTelegram(number, { at, direction: 'received', layer: 'air', air: { ...FRAME, ...air } });
}

function ordered(number: number, seconds: string, air: Partial<Emission> = {}) {
  return { ...heard(number, seconds, { byTester: true, ...air }), direction: 'sent' as const };
}

test('what was heard ends at its stamp, to less than a millisecond, and what was queued begins there', () => {
  const [first, second] = marksOf([ordered(1, '00'), heard(2, '00.100250', { identity: 'b' })]);
  expect(first).toMatchObject({ start: 0, end: 20, queued: true });
  expect(second).toMatchObject({ start: 80.25, end: 100.25, queued: false });
});

test('an order gives way to its echo, which is no repeat of it', () => {
  const marks = marksOf([ordered(1, '00'), heard(2, '00.052', { byTester: true })]);
  expect(marks).toMatchObject([{ number: 2, order: 1, start: 32, queued: false }]);
  expect(marks[0]?.repeats).toBeUndefined();
});

test('a copy is a repeat, and a retransmission if its counter is lower', () => {
  const marks = marksOf([heard(1, '00'), heard(2, '01', { repeatCounter: 1 }), heard(3, '02')]);
  expect(marks.map(({ repeats }) => repeats)).toEqual([
    undefined,
    { number: 1, relayed: true },
    { number: 1, relayed: false },
  ]);
});

test('a frame number that has come round again is no repeat', () => {
  const round = Array.from({ length: 9 }, (_, n) => heard(n + 1, `0${n}`, { identity: String(n % 8) }));
  expect(marksOf(round).filter(({ repeats }) => repeats)).toEqual([]);
});

test('Fast Acks and fillings lie in the slots of the request on their channel', () => {
  const small = { id: null, micros: 3000 };
  const marks = marksOf([
    heard(1, '00', { acksWanted: 2 }),
    heard(2, '00.004', { ...small, kind: 'fast-ack' }),
    heard(3, '00.009', { ...small, kind: 'chips' }),
    heard(4, '00.0095', { ...small, kind: 'fast-ack', channel: 'F2' }),
    heard(5, '00.014', { ...small, kind: 'fast-ack' }),
  ]);
  expect(marks.map(({ slot }) => slot)).toEqual([undefined, 0, 1, undefined, undefined]);
  expect(marks.map(releaseOf)[0]).toBe(10);
  expect(marks.map(describeMark)[2]).toBe('Telegram 3 on F1, from a device, fills slot 1, 3.0 ms');
});

test('the stretch is the case of the chosen telegram, or else the last on the air', () => {
  const trace = [heard(1, '00'), { ...heard(2, '01'), case: 'rf/3.5' }, aTelegram(3, { case: 'other' })];
  expect(stretchAround(trace, 1).map(({ number }) => number)).toEqual([1]);
  expect(stretchAround(trace, undefined).map(({ number }) => number)).toEqual([2]);
  expect(stretchAround(trace, 3)).toEqual([]);
});

test('times are placed to scale, under round ticks', () => {
  expect(placeIn({ from: 100, span: 200 }, 150, 200)).toEqual({ left: '25%', width: '25%' });
  expect(ticksOf({ from: -30, span: 250 }).map(({ label }) => label)).toEqual([
    '0 ms',
    '50 ms',
    '100 ms',
    '150 ms',
    '200 ms',
  ]);
  expect(ticksOf({ from: 61_001, span: 10 })[0]?.label).toBe('61.002 s');
});
