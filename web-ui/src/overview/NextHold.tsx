import type { Booking, Rig } from '../api/types';
import { LabTime } from '../calendar/LabTime';
import { useNow } from '../calendar/useNow';
import { Dim } from '../shared/Dim';

/** The booking that holds a rig now, or else the next. */
export function NextHold({ rig, bookings }: { rig: Rig; bookings: Booking[] }) {
  const now = useNow();
  const next = bookings.find((booking) => booking.rigId === rig.id);
  if (!next) return null;
  const begun = Date.parse(next.from) <= now;
  return (
    <Dim>
      {next.kind === 'maintenance' ? 'Maintenance' : `Booked by ${next.mine ? 'you' : next.holder}`}{' '}
      {begun ? 'until' : 'from'} <LabTime at={begun ? next.to : next.from} lab={rig.lab} />
    </Dim>
  );
}
