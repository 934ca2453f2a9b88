import type { Booking, Rig } from '../api/types';
import { Dialog } from '../shared/Dialog';
import { Fact, Facts } from '../shared/Facts';
import { BookingForm } from './BookingForm';
import { slotOf } from './slots';
import { differ, formatSpan, type Zones } from './zonedTime';

interface Props {
  booking: Booking;
  rigs: Rig[];
  zones: Zones;
  onClose: (saved?: Booking) => void;
}

export function BookingDialog({ booking, rigs, zones, onClose }: Props) {
  const slot = slotOf(booking);
  const title = `${booking.kind === 'maintenance' ? 'Maintenance by' : 'Booking of'} ${booking.holder}`;
  return (
    <Dialog title={title} onClose={() => onClose()}>
      {booking.changeable ? (
        <BookingForm slot={slot} booking={booking} rigs={rigs} zones={zones} onDone={onClose} />
      ) : (
        <Facts>
          <Fact name="Rig">{booking.rig}</Fact>
          <Fact name={zones.main}>{formatSpan(slot, zones.main)}</Fact>
          <Fact name={zones.other}>{differ(zones, slot) && formatSpan(slot, zones.other)}</Fact>
          <Fact name="Note">{booking.note}</Fact>
        </Facts>
      )}
    </Dialog>
  );
}
