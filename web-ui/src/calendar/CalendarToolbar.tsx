import { ActionIcon, Button, Group, NativeSelect, SegmentedControl, TextInput } from '@mantine/core';
import { ChevronLeftIcon, ChevronRightIcon } from '@primer/octicons-react';
import type { Rig } from '../api/types';
import { FilterSelect } from '../shared/FilterSelect';
import { optionsOf } from '../shared/options';
import { useUrlState } from '../shared/useUrlState';
import { WEEK, type View } from './view';
import { addDays, viewerZone } from './zonedTime';

interface Props {
  view: View;
  lab: string;
  labs: { id: string; name: string }[];
  rigs: Rig[];
}

export function CalendarToolbar({ view: { date, length, labZone }, lab, labs, rigs }: Props) {
  const [params, change] = useUrlState();
  const unit = length === WEEK ? 'week' : 'day';
  return (
    <Group gap="xs">
      <ActionIcon.Group>
        <ActionIcon
          variant="default"
          size={30}
          aria-label={`Previous ${unit}`}
          onClick={() => change({ date: addDays(date, -length) })}
        >
          <ChevronLeftIcon />
        </ActionIcon>
        <ActionIcon
          variant="default"
          size={30}
          aria-label={`Next ${unit}`}
          onClick={() => change({ date: addDays(date, length) })}
        >
          <ChevronRightIcon />
        </ActionIcon>
      </ActionIcon.Group>
      {/* The address holds a half-typed date as it is, or the field would jump back at each key. */}
      <TextInput
        type="date"
        size="xs"
        aria-label="Date"
        value={params.get('date') ?? date}
        onChange={(event) => change({ date: event.currentTarget.value })}
      />
      <Button size="xs" variant="default" onClick={() => change({ date: null })}>
        Today
      </Button>
      <SegmentedControl
        size="xs"
        aria-label="Days shown"
        data={[
          { value: 'day', label: 'Day' },
          { value: 'week', label: 'Week' },
        ]}
        value={unit}
        onChange={(chosen) => change({ view: chosen === 'week' ? chosen : null })}
      />
      {labs.length > 1 && (
        <NativeSelect
          size="xs"
          aria-label="Lab"
          data={labs.map(({ id, name }) => ({ value: id, label: name }))}
          value={lab}
          onChange={(event) => change({ lab: event.currentTarget.value, rig: null })}
        />
      )}
      <FilterSelect
        label="Rig"
        all="All rigs"
        options={optionsOf(rigs.map((rig) => rig.name))}
        value={params.get('rig') ?? ''}
        onChange={(rig) => change({ rig })}
      />
      {labZone !== viewerZone() && (
        <FilterSelect
          label="Time zone"
          all={`Your time: ${viewerZone()}`}
          options={[{ value: 'lab', label: `The lab's time: ${labZone}` }]}
          value={params.get('zone') === 'lab' ? 'lab' : ''}
          onChange={(zone) => change({ zone })}
        />
      )}
    </Group>
  );
}
