import { useEffect, useRef, type PointerEvent } from 'react';
import type { Booking } from '../api/types';
import classes from './Calendar.module.css';
import { placeIn, type Grip } from './slots';
import type { Editing } from './useEditing';
import { clock, formatInBoth, spanOf, type Day, type Zones } from './zonedTime';

interface Props {
  booking: Booking;
  day: Day;
  zones: Zones;
  now: number;
  editing: Editing;
}

/** The part of a booking that lies on one day. */
export function BookingBar({ booking, day, zones, now, editing }: Props) {
  const span = spanOf(booking);
  const maintenance = booking.kind === 'maintenance';
  const movable = booking.changeable && span.from >= now;
  const who = maintenance
    ? 'Maintenance'
    : booking.mine
      ? 'You'
      : booking.holder.replace(`${booking.lab}/`, '');
  const name = [`${who} on ${booking.rig}`, formatInBoth(span, zones), booking.note]
    .filter(Boolean)
    .join(', ');

  // A bar that was moved to another lane is a new element, and the focus went with the old one.
  const bar = useRef<HTMLButtonElement>(null);
  const justMoved = editing.change.variables?.id === booking.id;
  useEffect(() => {
    if (justMoved && document.activeElement === document.body) bar.current?.focus({ preventScroll: true });
  }, [justMoved]);

  const grab = (grip: Grip) => (event: PointerEvent<HTMLElement>) => {
    event.stopPropagation();
    editing.drag(event, booking, grip);
  };

  return (
    <button
      ref={bar}
      type="button"
      className={classes.bar}
      style={placeIn(day, span)}
      data-tone={maintenance ? 'open' : booking.mine ? 'active' : 'quiet'}
      data-movable={movable || undefined}
      data-moving={editing.draft?.booking?.id === booking.id || undefined}
      aria-label={name}
      title={name}
      onClick={(event) => editing.open(event, booking)}
      onPointerDown={movable ? grab('whole') : undefined}
      onKeyDown={booking.changeable ? (event) => editing.press(event, booking) : undefined}
      onBlur={editing.leave}
    >
      <span className={classes.label}>
        <span>
          <b>{who}</b> {booking.note}
        </span>{' '}
        <span>
          {clock(span.from, zones.main)}–{clock(span.to, zones.main)}
        </span>
      </span>
      {movable && span.from >= day.from && (
        <span className={classes.grip} data-grip="start" onPointerDown={grab('start')} />
      )}
      {booking.changeable && span.to <= day.to && (
        <span className={classes.grip} data-grip="end" onPointerDown={grab('end')} />
      )}
    </button>
  );
}
