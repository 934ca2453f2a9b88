import { Button, Checkbox, Group, NativeSelect, Stack, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type SyntheticEvent } from 'react';
import type { Booking, Rig } from '../api/types';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { useBook, useCancelBooking, useChangeBooking } from './queries';
import type { Slot } from './slots';
import { useNow } from './useNow';
import { ZonedTimeInput } from './ZonedTimeInput';
import { formatLength, iso, type Zones } from './zonedTime';

interface Props {
  slot: Slot;
  /** Left out for a new one. */
  booking?: Booking;
  rigs: Rig[];
  zones: Zones;
  onDone: (saved?: Booking) => void;
}

export function BookingForm({ slot, booking, rigs, zones, onDone }: Props) {
  const [rigId, setRigId] = useInputState(slot.rigId);
  const [from, setFrom] = useState<number | null>(slot.from);
  const [to, setTo] = useState<number | null>(slot.to);
  const [note, setNote] = useInputState(booking?.note ?? '');
  const [maintenance, setMaintenance] = useInputState(booking?.kind === 'maintenance');
  const [cancelling, setCancelling] = useState(false);
  const book = useBook();
  const change = useChangeBooking();
  const cancel = useCancelBooking();
  const now = useNow();
  const begun = booking !== undefined && slot.from < now;
  const error = cancelling ? cancel.error : (book.error ?? change.error);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const rig = rigs.find((each) => each.id === rigId);
    if (!rig || from === null || to === null) return;
    setCancelling(false);
    const request = { rig: `${rig.lab}/${rig.name}`, from: iso(from), to: iso(to), note };
    if (booking) change.mutate({ id: booking.id, ...request }, { onSuccess: (saved) => onDone(saved) });
    else
      book.mutate(
        { ...request, kind: maintenance ? 'maintenance' : 'booking' },
        { onSuccess: (saved) => onDone(saved) },
      );
  }

  function release(id: string) {
    if (cancelling) cancel.mutate(id, { onSuccess: () => onDone() });
    else setCancelling(true);
  }

  return (
    <Stack component="form" gap="sm" onSubmit={submit}>
      <NativeSelect
        size="xs"
        label="Rig"
        data={rigs.map((rig) => ({ value: rig.id, label: rig.name }))}
        disabled={begun}
        value={rigId}
        onChange={setRigId}
      />
      <Group grow gap="sm" align="flex-start">
        <ZonedTimeInput
          label="From"
          required
          disabled={begun}
          zones={zones}
          value={from}
          onChange={setFrom}
        />
        <ZonedTimeInput label="To" required zones={zones} value={to} onChange={setTo} />
      </Group>
      <TextInput
        data-autofocus
        size="xs"
        label="Note"
        placeholder="Seen by the lab's staff and in subscribed calendars"
        maxLength={200}
        value={note}
        onChange={setNote}
      />
      {!booking && (
        <Checkbox
          size="xs"
          label="Block for maintenance"
          description="No run starts meanwhile, not even yours."
          checked={maintenance}
          onChange={setMaintenance}
        />
      )}
      {error && <Notice tone="bad">{error.message}</Notice>}
      <Group gap="xs">
        {from !== null && to !== null && from < to && <Dim>{formatLength(to - from)}</Dim>}
        <Group gap="xs" ml="auto">
          {booking && (
            <Button
              size="xs"
              variant="default"
              c={cancelling ? 'var(--bad)' : undefined}
              loading={cancel.isPending}
              onClick={() => release(booking.id)}
            >
              {cancelling ? 'Yes, free the rig' : begun ? 'End now' : 'Cancel booking'}
            </Button>
          )}
          <Button type="submit" size="xs" loading={book.isPending || change.isPending}>
            {booking ? 'Save' : maintenance ? 'Block' : 'Book'}
          </Button>
        </Group>
      </Group>
    </Stack>
  );
}
