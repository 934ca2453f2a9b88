import { expect, test } from 'vitest';
import { groupAlike } from './outline';

test('steps that differ only in their figures are grouped, and none is lost', () => {
  const steps = [
    'A frame to 1/0/7 with hop count 6 goes from main to sub',
    'A frame to 1/0/7 with hop count 6 goes from sub to main',
    'A frame to 31/7/255 with hop count 5 goes from main to sub',
  ].map((title, index) => ({ phase: 'test', title, number: index + 1 }));

  expect(groupAlike(steps).map((alike) => alike.map(({ number }) => number))).toEqual([[1, 3], [2]]);
});
