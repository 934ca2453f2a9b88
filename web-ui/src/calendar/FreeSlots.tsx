import { Button, Group, NativeSelect, Stack } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useCatalog } from '../catalog/queries';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useFreeSlots } from './queries';
import type { Slot } from './slots';
import { HOUR, differ, formatLength, formatSpan, spanOf, type Zones } from './zonedTime';

const lengths = [
  { value: '0', label: 'As the cases need' },
  ...[1, 2, 4, 8, 24].map((hours) => ({
    value: String(hours * 60),
    label: `At least ${formatLength(hours * HOUR)}`,
  })),
];

export function FreeSlots({
  lab,
  zones,
  onChoose,
}: {
  lab: string;
  zones: Zones;
  onChoose: (slot: Slot) => void;
}) {
  const [suite, setSuite] = useInputState('');
  const [minutes, setMinutes] = useInputState('0');
  const suites = useCatalog().data?.suites.map(({ id, title }) => ({ value: id, label: title })) ?? [];
  const slots = useFreeSlots({ lab, suite: suite || undefined, minutes: Number(minutes) });
  return (
    <Stack gap="sm">
      <Group gap="xs">
        <NativeSelect
          data-autofocus
          size="xs"
          label="Suite"
          data={[{ value: '', label: 'For the device on each rig' }, ...suites]}
          value={suite}
          onChange={setSuite}
        />
        <NativeSelect size="xs" label="Length" data={lengths} value={minutes} onChange={setMinutes} />
      </Group>
      <Panel title="The next slot on each rig" flush>
        <Loaded query={slots} what="the free slots">
          {({ items }) =>
            items.length === 0 ? (
              <Empty>No rig of this lab has the equipment for any of these cases.</Empty>
            ) : (
              <Rows>
                {items.map((slot) => (
                  <tr key={slot.rigId} data-centered>
                    <td>
                      <b>{slot.rig}</b>
                      <Dim>
                        Runs {slot.runnableCases} of {slot.cases} cases in about{' '}
                        {formatLength(1000 * slot.expectedSeconds)}. {slot.trouble}
                      </Dim>
                    </td>
                    <td>
                      {formatSpan(spanOf(slot), zones.main)}
                      {differ(zones, spanOf(slot)) && <Dim>{formatSpan(spanOf(slot), zones.other)}</Dim>}
                    </td>
                    <td>
                      <Button
                        size="xs"
                        variant="default"
                        aria-label={`Choose the slot on ${slot.rig}`}
                        disabled={slots.isPlaceholderData}
                        onClick={() => onChoose({ rigId: slot.rigId, ...spanOf(slot) })}
                      >
                        Choose
                      </Button>
                    </td>
                  </tr>
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
    </Stack>
  );
}
