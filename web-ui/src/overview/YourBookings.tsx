import { Link } from 'react-router';
import type { Booking } from '../api/types';
import { useLabZone } from '../calendar/queries';
import { dateAt, differ, formatSpan, spanOf, viewerZone } from '../calendar/zonedTime';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { withChanges } from '../shared/useUrlState';

const SHOWN = 2;

export function YourBookings({ bookings }: { bookings: Booking[] }) {
  const own = bookings.filter((booking) => booking.mine);
  return (
    <Panel
      title="Your bookings"
      aside={
        <Link to="/calendar?view=week">
          {own.length > SHOWN ? `${own.length - SHOWN} more in the calendar` : 'Calendar'}
        </Link>
      }
      flush
    >
      {own.length === 0 && <Empty>You have none in the next seven days.</Empty>}
      <Rows>
        {own.slice(0, SHOWN).map((booking) => (
          <BookingRow key={booking.id} booking={booking} />
        ))}
      </Rows>
    </Panel>
  );
}

function BookingRow({ booking }: { booking: Booking }) {
  const span = spanOf(booking);
  const main = viewerZone();
  const other = useLabZone(booking.lab) ?? main;
  return (
    <tr>
      <td>
        <Link
          to={`/calendar${withChanges(new URLSearchParams(), { lab: booking.lab, date: dateAt(span.from, main) })}`}
        >
          <b>{booking.rig}</b>
        </Link>{' '}
        {[booking.kind === 'maintenance' && 'Maintenance', booking.note].filter(Boolean).join(': ')}
        <Dim>{formatSpan(span, main)}</Dim>
        {differ({ main, other }, span) && <Dim>{formatSpan(span, other)} in the lab</Dim>}
      </td>
    </tr>
  );
}
