import { Button, Group } from '@mantine/core';
import { Link } from 'react-router';
import { useCatalog } from '../catalog/queries';
import { DeviceFilter } from '../devices/DeviceFilter';
import { useRigs } from '../rigs/queries';
import { FilterSelect } from '../shared/FilterSelect';
import { optionsOf } from '../shared/options';
import { useUrlState } from '../shared/useUrlState';
import { verdictLooks, verdicts } from '../verdicts/verdicts';
import type { RunFilter } from './queries';
import { runStateLooks, runStates } from './runStates';

const origins = [
  { value: 'false', label: 'Real only' },
  { value: 'true', label: 'Simulated only' },
];

export function RunFilters({ filter }: { filter: RunFilter }) {
  const [params, change] = useUrlState();
  const rigs = useRigs().data ?? [];
  const cases = useCatalog().data?.cases ?? [];
  const labs = optionsOf(rigs.map((rig) => rig.lab));
  const bind = (key: keyof RunFilter) => ({
    value: String(filter[key] ?? ''),
    onChange: (value: string) => change({ [key]: value, page: null }),
  });
  return (
    <Group gap="xs" role="search">
      <FilterSelect
        label="State"
        all="Any state"
        options={runStates.map((value) => ({ value, label: runStateLooks[value].word }))}
        {...bind('state')}
      />
      <FilterSelect
        label="Verdict"
        all="Any verdict"
        options={verdicts.map((value) => ({ value, label: verdictLooks[value].word }))}
        {...bind('verdict')}
      />
      <FilterSelect
        label="Case"
        all="Any case"
        w={200}
        options={cases.map(({ id, title }) => ({ value: id, label: `${id} ${title}` }))}
        {...bind('case')}
      />
      {(labs.length > 1 || filter.lab) && (
        <FilterSelect label="Lab" all="Any lab" options={labs} {...bind('lab')} />
      )}
      <FilterSelect
        label="Rig"
        all="Any rig"
        options={optionsOf(rigs.map((rig) => rig.name))}
        {...bind('rig')}
      />
      <DeviceFilter {...bind('device')} />
      <FilterSelect
        label="Real or simulated"
        all="Real and simulated"
        options={origins}
        {...bind('simulated')}
      />
      {params.size > 0 && (
        <Button component={Link} to="/runs" replace size="xs" variant="subtle">
          Clear filters
        </Button>
      )}
    </Group>
  );
}
