import { expect, test } from 'vitest';
import { chooseSides, keyOf } from './firmwares';

const tested = (firmware: string, simulated = false) => ({
  device: 'd',
  lab: 'north',
  firmware,
  simulated,
  runs: 1,
  lastEndedAt: '',
});
const [trial, earlierTrial, third, second, first] = [
  tested('4', true),
  tested('3', true),
  tested('3'),
  tested('2'),
  tested('1'),
];
const all = [trial, earlierTrial, third, second, first];

test('the last two real firmwares are compared unless others are named', () => {
  expect(chooseSides(all, null, null)).toMatchObject({ left: second, right: third });
  expect(chooseSides(all, keyOf(first), keyOf(second))).toMatchObject({ left: first, right: second });
});

test('simulated runs never meet real ones', () => {
  expect(chooseSides(all, keyOf(earlierTrial), keyOf(third))).toMatchObject({
    left: earlierTrial,
    right: trial,
  });
  expect(chooseSides([trial, third], null, null)).toBeUndefined();
});
