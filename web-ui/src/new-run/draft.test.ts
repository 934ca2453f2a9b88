import { expect, test } from 'vitest';
import { withChanges } from '../shared/useUrlState';
import { obstacleTo, readDraft, repeatOf, requestOf, writeChoice } from './draft';

const plain = { id: 's/1', equipment: [], parameters: ['wait'], appliesIf: [], needsIsolatedRig: false };
const onBus = { ...plain, id: 's/2', equipment: ['bus'] };
const writing = { ...plain, id: 's/3', needsIsolatedRig: true };
const routing = { ...plain, id: 's/4', appliesIf: ['routing'] };
const catalog = {
  cases: [plain, onBus, writing, routing],
  parameters: [{ id: 'wait', defaultValue: '1s' }],
  declaration: [{ id: 'routing', title: 'Routing', defaultValue: 'true' }],
  equipment: [{ id: 'bus', title: 'Bus access' }],
};
const rig = {
  id: 'r1',
  lab: 'lab',
  name: 'bench',
  equipment: [],
  isolated: false,
  parameters: { wait: '2s' },
  declaration: {},
};
const device = {
  id: 'd1',
  rig: { id: 'r1' },
  declared: { declaration: { routing: 'false' }, parameters: { wait: '3s' } },
};
const draftOf = (query, devices = []) => readDraft(new URLSearchParams(query), catalog, [rig], devices);

test('only values that differ from those of the rig are requested', () => {
  expect(requestOf(draftOf('cases=s/1&parameters.wait=1s&declaration.routing=true&seed=0'))).toEqual({
    rig: 'lab/bench',
    cases: ['s/1'],
    parameters: { wait: '1s' },
    declaration: {},
    seed: 0,
  });
});

test('a rig that is gone is not replaced by another', () => {
  expect(draftOf('rig=gone').rig).toBeUndefined();
});

test('the form says why a case will not be put to the test', () => {
  const draft = draftOf('declaration.routing=false');
  expect(catalog.cases.map((each) => obstacleTo(each, draft, catalog)?.reason)).toEqual([
    undefined,
    'This rig lacks: Bus access',
    'Needs an isolated rig',
    'Not applicable: “Routing” is not declared',
  ]);
});

test('a repeated run gets the values that were in force, even if the rig file has changed since', () => {
  const run = { rigSnapshot: { id: 'r1' }, parameters: { wait: '1s' }, declaration: { routing: 'true' } };
  const address = withChanges(new URLSearchParams(), repeatOf(run, ['s/2', 's/4'], catalog, [rig], []));
  expect(requestOf(draftOf(address))).toMatchObject({
    cases: ['s/2', 's/4'],
    parameters: { wait: '1s' },
  });
});

test('the device on the rig is named in the request, and its values lie over those of the rig', () => {
  const draft = draftOf('parameters.wait=2s', [device]);
  expect(obstacleTo(routing, draft, catalog).verdict).toBe('not-applicable');
  expect(requestOf(draft)).toMatchObject({ rig: 'lab/bench', device: 'd1', parameters: { wait: '2s' } });
});

test('a repeated run follows its device, and not the rig that has another by now', () => {
  const run = { rigSnapshot: { id: 'r1' }, declared: { device: 'd2' }, parameters: {}, declaration: {} };
  const devices = [device, { ...device, id: 'd2', rig: null }];
  const address = withChanges(new URLSearchParams(), repeatOf(run, ['s/1'], catalog, [rig], devices));
  expect(requestOf(draftOf(address, devices))).toMatchObject({ rig: null, device: 'd2' });
});

test('a draft without cases makes no request', () => {
  expect(requestOf(draftOf('cases=none'))).toBeUndefined();
});

test('a case that destroys settings is in no bulk choice, and stays chosen once it is named', () => {
  const withReset = { ...catalog, cases: [plain, { ...plain, id: 's/9', onlyByName: true }, onBus] };
  const read = (cases) =>
    readDraft(new URLSearchParams({ cases }), withReset, [rig], []).cases.map(({ id }) => id);
  expect(read('')).toEqual(['s/1', 's/2']);
  expect(read('s/1..s/2')).toEqual(['s/1', 's/2']);
  for (const ids of [['s/9'], ['s/1', 's/9'], ['s/1', 's/9', 's/2']]) {
    expect(read(writeChoice(withReset, new Set(ids)))).toEqual(ids);
  }
});

test('a case that takes readings or answers is in a run only once it is chosen', () => {
  const withSheets = { ...catalog, cases: [plain, { ...plain, id: 't/1', mode: 'measure' }] };
  const chosenBy = (cases) =>
    readDraft(new URLSearchParams({ cases }), withSheets, [rig], []).cases.map(({ id }) => id);

  expect(chosenBy('')).toEqual(['s/1']);
  expect(chosenBy(writeChoice(withSheets, new Set(['t/1'])))).toEqual(['t/1']);
  expect(chosenBy(writeChoice(withSheets, new Set(['s/1', 't/1'])))).toEqual(['s/1', 't/1']);
});

test('until cases are chosen, they are those for the declared kind of device', () => {
  const kinds = {
    ...catalog,
    cases: [
      { ...plain, appliesIf: ['ip', 'routing'] },
      { ...plain, id: 'c/1', appliesIf: ['coupler'] },
    ],
    declaration: [
      { id: 'ip', defaultValue: 'true' },
      { id: 'routing', defaultValue: 'false' },
      { id: 'coupler', defaultValue: 'false' },
    ],
  };
  const chosen = (query, declaration) =>
    readDraft(new URLSearchParams(query), kinds, [{ ...rig, declaration }], []).cases.map(({ id }) => id);

  expect(chosen('', {})).toEqual(['s/1']);
  expect(chosen('', { ip: 'no', coupler: 'yes' })).toEqual(['c/1']);
  expect(chosen('declaration.coupler=true', {})).toEqual(['s/1', 'c/1']);
  expect(chosen({ cases: writeChoice(kinds, new Set(['s/1', 'c/1'])) }, {})).toEqual(['s/1', 'c/1']);
});
