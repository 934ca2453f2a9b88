import { expect, test } from 'vitest';
import { describeProviso, isDue } from './proviso';

const onlyIf: Record<string, boolean>[] = [{ multi: true, slow: false }, { colder: true }];
const due = (declared: Record<string, string>) => isDue({ onlyIf }, (item) => declared[item] ?? 'false');

test('a quantity is due if one of its alternatives holds', () => {
  expect(due({ multi: 'true' })).toBe(true);
  expect(due({ multi: 'true', slow: 'true' })).toBe(false);
  expect(due({ colder: '10' })).toBe(true);
  expect(due({ colder: '0' })).toBe(false);
  expect(isDue({ onlyIf: null }, () => 'false')).toBe(true);
});

test('the alternatives are told in words', () => {
  expect(describeProviso(onlyIf)).toBe('multi and not slow, or colder');
});
