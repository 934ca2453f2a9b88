import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { aCase, aTelegram } from '../../testing/samples';
import { PUBLISH_MS, RunStream, SILENCE_MS } from './RunStream';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function watch() {
  const sockets = [];
  const stream = new RunStream((after, events) => {
    const socket = { after, ...events, close: vi.fn() };
    sockets.push(socket);
    return socket.close;
  });
  const listener = vi.fn();
  const leave = stream.subscribe(listener);
  const send = (message) => sockets.at(-1).onMessage(message);
  const state = () => {
    vi.advanceTimersByTime(PUBLISH_MS);
    return stream.state();
  };
  return {
    sockets,
    listener,
    leave,
    send,
    state,
    sendTelegrams: (...numbers) =>
      send({ type: 'telegrams', telegrams: numbers.map((number) => aTelegram(number)) }),
    drop: () => sockets.at(-1).onClose(),
    numbers: () => state().trace.telegrams.map(({ number }) => number),
  };
}

test('a dropped socket resumes after the last telegram held', () => {
  const run = watch();
  run.sendTelegrams(1, 2, 3);
  run.drop();
  expect(run.state().connection).toBe('lost');

  vi.advanceTimersByTime(500);
  run.sendTelegrams(4);
  run.send({ type: 'caught-up' });

  expect(run.sockets.map(({ after }) => after)).toEqual([0, 3]);
  expect(run.numbers()).toEqual([1, 2, 3, 4]);
  expect(run.state().connection).toBe('live');
});

test('telegrams that come twice are kept once', () => {
  const run = watch();
  run.sendTelegrams(1, 2);
  run.sendTelegrams(1, 2, 3);
  expect(run.numbers()).toEqual([1, 2, 3]);
  expect(run.state().trace.missing).toBe(0);
});

test('a gap in the numbers is counted, and telegrams behind it are still found', () => {
  const run = watch();
  run.sendTelegrams(1, 4, 5);
  const { trace } = run.state();
  expect(trace.missing).toBe(2);
  expect(trace.find(4).number).toBe(4);
  expect(trace.find(2)).toBeUndefined();
});

test('new telegrams do not copy the trace, and a burst renders once', () => {
  const run = watch();
  const before = run.state().trace.telegrams;
  for (let number = 1; number <= 100; number++) run.sendTelegrams(number);
  expect(run.state().trace.telegrams).toBe(before);
  expect(before).toHaveLength(100);
  expect(run.listener).toHaveBeenCalledOnce();
});

test('a changed case replaces its earlier form and keeps its place in the plan', () => {
  const run = watch();
  run.send({ type: 'cases', cases: [aCase('b', { position: 2 }), aCase('a', { position: 1 })] });
  run.send({ type: 'cases', cases: [aCase('a', { position: 1, verdict: 'fail' })] });
  expect(run.state().cases.map((each) => [each.case, each.verdict])).toEqual([
    ['a', 'fail'],
    ['b', null],
  ]);
});

test('retries slow down to one in five seconds, and start quickly again after a success', () => {
  const run = watch();
  const waitForRetry = () => {
    const [start, opened] = [Date.now(), run.sockets.length];
    run.drop();
    while (run.sockets.length === opened) vi.advanceTimersToNextTimer();
    return Date.now() - start;
  };
  expect(Array.from({ length: 6 }, waitForRetry)).toEqual([500, 1000, 2000, 4000, 5000, 5000]);
  run.send({ type: 'caught-up' });
  expect(waitForRetry()).toBe(500);
});

test.each([
  ['running', 2],
  ['finished', 1],
])('a silent socket of a %s run leads to %i sockets', (state, sockets) => {
  const run = watch();
  run.send({ type: 'run', run: { state, lastTelegram: 0 } });
  run.send({ type: 'caught-up' });
  vi.advanceTimersByTime(SILENCE_MS);
  expect(run.sockets).toHaveLength(sockets);
  expect(run.sockets[0].close).toHaveBeenCalledTimes(sockets - 1);
});

test('leaving the page closes the socket for good', () => {
  const run = watch();
  run.leave();
  vi.advanceTimersByTime(10 * SILENCE_MS);
  expect(run.sockets).toHaveLength(1);
  expect(run.sockets[0].close).toHaveBeenCalledOnce();
});
