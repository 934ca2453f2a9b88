import { expect, test } from 'vitest';
import { scopeOf } from './scope';

const all = ['ip/3.1.1', 'ip/3.1.2', 'ip/3.10.1', 'ip/4.1', 'ip/4.2', 'tp/1'];

test('a whole suite is named by its id', () => {
  expect(scopeOf(all, new Set(all))).toEqual(['ip', 'tp']);
});

test('a whole section is named once, and never takes in a case that was not chosen', () => {
  expect(scopeOf(all, new Set(['ip/3.1.1', 'ip/3.1.2', 'ip/4.2']))).toEqual(['ip/3.1', 'ip/4.2']);
});
