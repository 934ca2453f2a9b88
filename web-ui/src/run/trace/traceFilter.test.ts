import { expect, test, vi } from 'vitest';
import { aTelegram } from '../../testing/samples';
import { Trace } from '../live/Trace';
import { FilteredTrace } from './FilteredTrace';
import { matcherOf, readTraceFilter } from './traceFilter';

const telegrams = [
  aTelegram(1, { summary: 'CONNECT_REQUEST', octets: '06100205' }),
  aTelegram(2, { summary: 'CONNECT_RESPONSE (E_NO_ERROR)', octets: '06100206AB', direction: 'received' }),
  aTelegram(3, {
    summary: 'L_Data.ind 1/1/50',
    octets: 'bc1ab0',
    case: 'knxip/4.2.1',
    port: 'bus',
    source: null,
    destination: null,
  }),
  aTelegram(4, { summary: 'Cut short', octets: '0610', defectCount: 1 }),
];

test.each([
  ['', [1, 2, 3, 4]],
  ['q=connect', [1, 2]],
  ['q=response  Connect', [2]],
  ['q=connect -request', [2]],
  ['q=connect -', [1, 2]],
  ['q=(e_no', [2]],
  ['q=.*', []],
  ['q=null', []],
  ['q=1/1/50', [3]],
  ['q=:3671', [1, 2, 4]],
  ['q=defect', [4]],
  ['q=02 06', [2]],
  ['q=06 02', []],
  ['q=ab', [2]],
  ['in=knxip/4.2.1', [3]],
  ['in=knxip/4.2', []],
  ['port=control&direction=sent', [1, 4]],
])('the filter "%s" lets through %j', (query, numbers) => {
  const matches = matcherOf(readTraceFilter(new URLSearchParams(query)));
  expect(telegrams.filter(matches).map(({ number }) => number)).toEqual(numbers);
});

test('a growing trace is searched in slices, each telegram once', () => {
  const trace = new Trace();
  const matches = vi.fn(({ number }) => number % 2 === 0);
  const filtered = new FilteredTrace(trace, matches);
  trace.append(telegrams.slice(0, 3));
  filtered.scan(2);
  expect(filtered.isComplete).toBe(false);

  trace.append(telegrams.slice(3));
  filtered.scan(100);
  filtered.scan(100);

  expect(filtered.isComplete).toBe(true);
  expect(matches).toHaveBeenCalledTimes(4);
  expect([1, 2, 3, 4].map((number) => filtered.rowOf(number))).toEqual([-1, 0, -1, 1]);
});
