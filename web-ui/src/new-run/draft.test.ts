import { expect, test } from 'vitest';
import { withChanges } from '../shared/useUrlState';
import { obstacleTo, readDraft, repeatOf, requestOf } from './draft';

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
const draftOf = (query) => readDraft(new URLSearchParams(query), catalog, [rig]);

test('only values that differ from those of the rig are requested', () => {
  expect(requestOf(draftOf('cases=s/1&parameters.wait=1s&declaration.routing=true&seed=0'), rig)).toEqual({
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
  expect(catalog.cases.map((each) => obstacleTo(each, draft, catalog))).toEqual([
    undefined,
    'This rig lacks: Bus access',
    'Needs an isolated rig',
    'Not applicable: “Routing” is not declared',
  ]);
});

test('a repeated run gets the values that were in force, even if the rig file has changed since', () => {
  const run = { rigSnapshot: { id: 'r1' }, parameters: { wait: '1s' }, declaration: { routing: 'true' } };
  const address = withChanges(new URLSearchParams(), repeatOf(run, ['s/2', 's/4'], catalog, [rig]));
  expect(requestOf(draftOf(address), rig)).toMatchObject({
    cases: ['s/2', 's/4'],
    parameters: { wait: '1s' },
  });
});
