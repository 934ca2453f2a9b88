import { expect, test } from 'vitest';
import { aField } from '../../testing/samples';
import { fieldAtOctet, fieldByPath, visibleRows } from './fields';

const fields = [
  aField('header', 0, 6, [aField('header.length', 0, 1), aField('header.service', 2, 2)]),
  aField('control', 6, 1, [aField('control.repeat', 6, 1), aField('control.priority', 6, 1)]),
];
const paths = (rows) => rows.map(({ field }) => field.path);

test('a path finds its field at any depth, and a wrong one nothing', () => {
  expect(fieldByPath(fields, 'control.priority').offset).toBe(6);
  expect(fieldByPath(fields, 'priority')).toBeUndefined();
  expect(fieldByPath(fields, undefined)).toBeUndefined();
});

test.each([
  [0, 'header.length'],
  [1, 'header'],
  [3, 'header.service'],
  [4, 'header'],
  [7, undefined],
])('octet %i belongs to %s', (octet, path) => {
  expect(fieldAtOctet(fields, octet)?.path).toBe(path);
});

test('bit fields that share an octet take turns', () => {
  expect(fieldAtOctet(fields, 6).path).toBe('control.repeat');
  expect(fieldAtOctet(fields, 6, 'control.repeat').path).toBe('control.priority');
  expect(fieldAtOctet(fields, 6, 'control.priority').path).toBe('control.repeat');
});

test('a folded field hides its children, unless one of them is selected', () => {
  const folded = new Set(['header', 'control']);
  expect(paths(visibleRows(fields, folded, 'header'))).toEqual(['header', 'control']);
  expect(paths(visibleRows(fields, folded, 'control.repeat'))).toEqual([
    'header',
    'control',
    'control.repeat',
    'control.priority',
  ]);
});
