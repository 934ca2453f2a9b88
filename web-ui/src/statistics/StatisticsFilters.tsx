import { Button, Group, NativeSelect } from '@mantine/core';
import { Link } from 'react-router';
import { DeviceFilter } from '../devices/DeviceFilter';
import { LabFilter } from '../labs/LabFilter';
import { useLabs } from '../labs/queries';
import { SuiteFilter } from '../runs/SuiteFilter';
import { DayRange } from '../shared/DayRange';
import { viewersZone } from '../shared/days';
import { optionsOf } from '../shared/options';
import { useUrlState } from '../shared/useUrlState';
import type { Selection } from './queries';
import { USUAL_DAYS, recentDays, recentDaysOf } from './selection';

const FIXED = 'fixed';

const periods = [
  ...recentDays.map((days) => ({ value: String(days), label: `Last ${days} days` })),
  { value: FIXED, label: 'Chosen days' },
];

export function StatisticsFilters({ selection }: { selection: Selection }) {
  const [params, change] = useUrlState();
  const labZones = useLabs().data?.map(({ timeZone }) => timeZone) ?? [];
  const fixed = params.has('from') || params.has('to');
  const zone = selection.zone ?? viewersZone;
  const bind = (key: 'lab' | 'device' | 'suite') => ({
    value: selection[key] ?? '',
    onChange: (value: string) => change({ [key]: value }),
  });
  const choosePeriod = (period: string) =>
    change(
      period === FIXED
        ? { days: null, from: selection.from, to: selection.to, zone }
        : { days: Number(period) === USUAL_DAYS ? null : period, from: null, to: null },
    );
  return (
    <Group gap="xs" role="search">
      <LabFilter {...bind('lab')} />
      <DeviceFilter {...bind('device')} />
      <SuiteFilter all="The standard" {...bind('suite')} />
      <NativeSelect
        size="xs"
        aria-label="Period"
        data={periods}
        value={fixed ? FIXED : String(recentDaysOf(params))}
        onChange={(event) => choosePeriod(event.currentTarget.value)}
      />
      {fixed && <DayRange from={params.get('from') ?? ''} to={params.get('to') ?? ''} onChange={change} />}
      <NativeSelect
        size="xs"
        aria-label="Time zone"
        data={optionsOf([viewersZone, ...labZones, 'UTC', zone])}
        value={zone}
        onChange={(event) => change({ zone: event.currentTarget.value })}
      />
      {params.size > 0 && (
        <Button component={Link} to="/statistics" replace size="xs" variant="subtle">
          Clear filters
        </Button>
      )}
    </Group>
  );
}
