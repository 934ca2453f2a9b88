import { expect, test } from 'vitest';
import { Trace } from '../../live/Trace';
import { frameOf, hasCrossed, hasTwoLines } from './lineFrames';

function traceOf(...rows) {
  const trace = new Trace();
  trace.append(
    rows.map(([port, octets, step = 1], index) => ({
      number: index + 1,
      case: 'c',
      step,
      port,
      direction: octets.startsWith('11') ? 'sent' : 'received',
      layer: 'cemi',
      octets,
      defectCount: 0,
    })),
  );
  return trace;
}

const crossings = (trace) => trace.telegrams.map((telegram) => hasCrossed(telegram, trace));

test('only the copy on the other line has crossed, with one hop fewer', () => {
  const trace = traceOf(
    ['sub', '1100BC90FFF14000010081'],
    ['sub monitor', '2B00BCFFF140009100811D'],
    ['sub monitor', '2B00CC'],
    ['main', '2900BC80FFF14000010081'],
    ['main monitor', '2B03030100BCFFF140008100810D'],
    ['main monitor', '2B003C80FFF140000100818D'],
  );

  expect(crossings(trace)).toEqual([false, false, false, true, true, true]);
  expect(trace.telegrams.map((telegram) => frameOf(telegram)?.hops)).toEqual([1, 1, undefined, 0, 0, 0]);
});

test('another frame, or the same in a later step, has not crossed', () => {
  const sent = ['sub', '1100BC90FFF14000010081'];
  expect(crossings(traceOf(sent, ['main monitor', '2B00BCFFF140008100800C']))).toEqual([false, false]);
  expect(crossings(traceOf(sent, ['main monitor', '2B00BCFFF140008100810D', 2]))).toEqual([false, false]);
});

test('a trace of other ports keeps its one column', () => {
  expect(hasTwoLines(traceOf(['bus', '2B00CC'], ['subnet', '2B00CC']))).toBe(false);
});
