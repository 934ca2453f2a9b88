import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { selectionOf } from './selection';

const now = Temporal.Instant.from('2031-03-30T22:30:00Z');
const selected = (query: string) => selectionOf(new URLSearchParams(query), now);

test('the last days end with today in the chosen zone', () => {
  expect(selected('days=7&zone=Europe/Berlin')).toMatchObject({ from: '2031-03-25', to: '2031-03-31' });
  expect(selected('days=7&zone=UTC')).toMatchObject({ from: '2031-03-24', to: '2031-03-30' });
});

test('fixed days win, and a year that is half typed does not count', () => {
  expect(selected('days=7&from=0020-01-01&to=2030-02-01')).toMatchObject({
    from: undefined,
    to: '2030-02-01',
  });
});

test('an unknown zone is left for the server to refuse', () => {
  expect(selected('zone=Nowhere')).toMatchObject({ zone: 'Nowhere' });
});
