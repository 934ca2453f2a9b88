import { expect, test } from 'vitest';
import { readCases, writeCases } from './caseRanges';

const all = ['s/1.1', 's/1.2', 's/1.3', 's/2..1', 't/1'];

test('every choice of cases survives the address bar', () => {
  for (let bits = 0; bits < 2 ** all.length; bits++) {
    const chosen = new Set(all.filter((_, index) => (bits >> index) & 1));
    expect(readCases(all, writeCases(all, chosen))).toEqual(chosen);
  }
});

test('neighbours are written as a range', () => {
  expect(writeCases(all, new Set(['s/1.1', 's/1.2', 's/1.3', 't/1']))).toBe('s/1.1..s/1.3,t/1');
});

test('cases that the catalog lacks choose nothing', () => {
  expect([...readCases(all, 'x/9,x/1..s/1.2,s/1.2..x/1,t/1')]).toEqual(['t/1']);
});
