import { expect, test } from 'vitest';
import { differing } from './cases';
import type { ComparedCase, Outcome } from './queries';

const pass: Outcome = { run: 'r', number: 1, verdict: 'pass', reason: '', passes: 1, fails: 0 };
const compared = (id: string, changes: Partial<ComparedCase>): ComparedCase => ({
  case: id,
  title: '',
  left: pass,
  right: pass,
  telegrams: 'alike',
  ...changes,
});

test('what matters most comes first, and an earlier fail is not hidden by two passes', () => {
  const cases = [
    compared('same', {}),
    compared('one side', { left: null }),
    compared('telegrams', { telegrams: 'different' }),
    compared('earlier fail', { right: { ...pass, fails: 1 } }),
    compared('verdict', { right: { ...pass, verdict: 'fail', passes: 0, fails: 1 } }),
  ];
  expect(differing(cases).map((each) => each.case)).toEqual([
    'verdict',
    'earlier fail',
    'telegrams',
    'one side',
  ]);
});
