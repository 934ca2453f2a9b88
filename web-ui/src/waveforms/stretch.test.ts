import { expect, test } from 'vitest';
import { around, axisOf, moved, scaled, within } from './stretch';

const whole = { from: -2, to: 8 };

test('a stretch that is moved past the end keeps its length', () => {
  expect(within(whole, moved({ from: 5, to: 7 }, 1))).toEqual({ from: 6, to: 8 });
  expect(within(whole, moved({ from: -1, to: 1 }, -1))).toEqual({ from: -2, to: 0 });
});

test('zooming out ends at the whole capture, and zooming in at a microsecond', () => {
  expect(within(whole, scaled({ from: 0, to: 4 }, 4))).toEqual(whole);
  const narrowest = within(whole, { from: 1, to: 1 });
  expect(narrowest.to - narrowest.from).toBeCloseTo(1e-6, 12);
});

test('a pulse is shown with the bits beside it', () => {
  const shown = around({ from: 0.01, to: 0.010035 });
  expect(shown.from).toBeLessThan(0.01 - 104e-6);
  expect(shown.to).toBeGreaterThan(0.01 + 104e-6 + 35e-6);
});

test.each([
  [{ from: -0.00011, to: 0.00043 }, ['-100 µs', '0 µs', '100 µs', '200 µs', '300 µs', '400 µs']],
  [{ from: 0.01231, to: 0.01259 }, ['12.35 ms', '12.40 ms', '12.45 ms', '12.50 ms', '12.55 ms']],
  [{ from: 0, to: 9 }, ['0 s', '2 s', '4 s', '6 s', '8 s']],
])('the labels of %o tell its ticks apart', (stretch, labels) => {
  const { ticks, label } = axisOf(stretch);
  expect(ticks.map(label)).toEqual(labels);
});
