import { Button, Group } from '@mantine/core';
import { XIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { useCatalog } from '../catalog/queries';
import { DeviceFilter } from '../devices/DeviceFilter';
import { useRigs } from '../rigs/queries';
import { DayRange } from '../shared/DayRange';
import { Dim } from '../shared/Dim';
import { FilterSelect } from '../shared/FilterSelect';
import { optionsOf } from '../shared/options';
import { useUrlState, withChanges, type UrlChanges } from '../shared/useUrlState';
import { verdictLooks, verdicts } from '../verdicts/verdicts';
import type { RunFilter } from './queries';
import { runStateLooks, runStates } from './runStates';
import { SuiteFilter } from './SuiteFilter';
import { describeWaits } from './waits';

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
  // The statistics set these filters, and here they can only be taken away.
  const given = (label: string, removal: UrlChanges) => (
    <Button
      size="xs"
      variant="light"
      rightSection={<XIcon size={14} />}
      aria-label={`Remove the filter: ${label}`}
      onClick={() => change({ ...removal, page: null })}
    >
      {label}
    </Button>
  );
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
      <SuiteFilter {...bind('suite')} />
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
      <Group gap={6}>
        <Dim>Ended</Dim>
        <DayRange
          from={params.get('from') ?? ''}
          to={params.get('to') ?? ''}
          onChange={(days) => change({ ...days, zone: filter.zone, page: null })}
        />
        <Dim>{filter.zone}</Dim>
      </Group>
      {filter.own != null &&
        given(filter.own ? 'The lab’s own cases' : 'Cases of the standard', { own: null })}
      {filter.firmware != null && given(`Firmware ${filter.firmware}`, { firmware: null })}
      {(filter.waitedAtLeast ?? filter.waitedUnder) != null &&
        given(describeWaits(filter.waitedAtLeast, filter.waitedUnder), {
          waitedAtLeast: null,
          waitedUnder: null,
        })}
      {[...params.keys()].some((key) => key !== 'compare') && (
        <Button
          component={Link}
          to={`/runs${withChanges(new URLSearchParams(), { compare: params.get('compare') })}`}
          replace
          size="xs"
          variant="subtle"
        >
          Clear filters
        </Button>
      )}
    </Group>
  );
}
