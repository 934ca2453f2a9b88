import { expect, test } from 'vitest';
import { changesBetween, completed, countApplicable } from './declared';

const catalog = {
  cases: [{ appliesIf: [] }, { appliesIf: ['routing'] }, { appliesIf: ['routing', 'tunnelling'] }],
  declaration: [
    { id: 'routing', title: 'Routes', defaultValue: 'false' },
    { id: 'tunnelling', title: 'Tunnels', defaultValue: 'true' },
  ],
  parameters: [{ id: 'wait', title: 'Wait' }],
};

test('a later layer wins, and an item that the catalog has dropped is not passed on', () => {
  expect(
    completed(catalog.declaration, { routing: 'true', gone: 'true' }, undefined, { routing: 'no' }),
  ).toEqual({
    routing: 'no',
    tunnelling: 'true',
  });
});

test('a case applies only if all of its items are declared, in any spelling of yes', () => {
  expect(countApplicable(catalog, {})).toBe(1);
  expect(countApplicable(catalog, { routing: 'Yes' })).toBe(3);
  expect(countApplicable(catalog, { routing: 'on', tunnelling: 'false' })).toBe(2);
});

test('the changes of a version name what was changed, set and unset', () => {
  const before = { model: 'R', firmwareVersion: '1', declaration: {}, parameters: { wait: '2s' } };
  const after = { ...before, firmwareVersion: '2', declaration: { routing: 'true' }, parameters: {} };
  expect(changesBetween(before, after, catalog)).toEqual([
    { what: 'Firmware version', from: '1', to: '2' },
    { what: 'Routes', from: undefined, to: 'true' },
    { what: 'Wait', from: '2s', to: undefined },
  ]);
});
