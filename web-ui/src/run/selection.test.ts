import { expect, test } from 'vitest';
import { withChanges } from '../shared/useUrlState';
import { aCase, aCheck, aStep, aTelegram } from '../testing/samples';
import { Trace } from './live/Trace';
import { readSelection, selecting, wantsToFollow } from './selection';

const met = aCheck({ telegram: 4, field: 'channel' });
const broken = aCheck({ telegram: 4, field: 'status', received: '0x00', passed: false });
const failed = aCase('failed', {
  verdict: 'fail',
  finding: { step: 2, check: { ...broken } },
  steps: [aStep(1), aStep(2, [met, broken])],
});
const passed = aCase('passed', { verdict: 'pass', steps: [aStep(1), aStep(2)] });
const trace = new Trace();
trace.append(
  [
    ['failed', 1],
    ['failed', 1],
    ['failed', 2],
    ['failed', 2],
    ['passed', 1],
    ['passed', 2],
  ].map(([id, step], index) => aTelegram(index + 1, { case: id, step })),
);

test.each([
  ['', undefined, undefined, false],
  ['case=failed', 4, 'status', true],
  ['case=failed&step=2', 4, 'status', true],
  ['case=failed&step=2&check=1', 4, 'channel', false],
  ['case=failed&step=1', 1, undefined, false],
  ['case=failed&telegram=3', 3, undefined, true],
  ['case=failed&telegram=4', 4, 'status', true],
  ['case=failed&telegram=4&field=header', 4, 'header', true],
  ['case=passed', 5, undefined, false],
  ['case=passed&step=2', 6, undefined, false],
  ['case=unknown&step=x&telegram=-1', undefined, undefined, false],
])('"%s" selects telegram %s and field %s', (query, telegram, field, decisive) => {
  expect(readSelection(new URLSearchParams(query), [failed, passed], trace)).toMatchObject({
    telegram,
    field,
    decisive,
  });
});

function addressAfter(query, target) {
  const params = new URLSearchParams(query);
  return withChanges(params, selecting(params, target));
}

test('going to a failure lifts the filters that could hide its telegram', () => {
  expect(
    addressAfter('q=x&port=bus&direction=sent&in=passed&telegram=6&field=a&follow=on', { runCase: failed }),
  ).toBe('?in=failed&case=failed');
});

test('going to a case that passed keeps the filters', () => {
  expect(addressAfter('q=x&port=bus', { runCase: passed })).toBe('?q=x&port=bus&case=passed');
});

test.each([
  ['', true],
  ['q=x', true],
  ['follow=off', false],
  ['case=failed', false],
  ['telegram=3', false],
  ['telegram=3&follow=on', true],
])('with "%s", following is %s', (query, following) => {
  expect(wantsToFollow(new URLSearchParams(query))).toBe(following);
});
