import type { MouseEvent } from 'react';
import type { Booking, Rig, RunSummary } from '../api/types';
import { useMay } from '../session/may';
import { BookingBar } from './BookingBar';
import classes from './Calendar.module.css';
import { pointIn } from './followPointer';
import { RunMark } from './RunMark';
import { MORNING, inTheWay, placeIn } from './slots';
import type { Editing } from './useEditing';
import { formatDate, overlap, spanOf, type Day, type Zones } from './zonedTime';

export interface Content {
  bookings: Booking[];
  runs: RunSummary[];
  zones: Zones;
  now: number;
  editing: Editing;
}

/** One rig on one day. */
export function Lane({
  rig,
  day,
  hours,
  content,
}: {
  rig: Rig;
  day: Day;
  hours: number[];
  content: Content;
}) {
  const { bookings, runs, zones, now, editing } = content;
  const { draft } = editing;
  const bookable = useMay().operate && now < day.to;

  function suggest(event: MouseEvent<HTMLElement>) {
    const lane = event.currentTarget.parentElement;
    const time = lane && event.detail > 0 ? pointIn(lane, event.clientX).time : day.from + MORNING;
    if (editing.isTap(event)) editing.suggest({ rigId: rig.id, time: Math.max(now, time) });
  }

  return (
    <div
      className={classes.lane}
      role="group"
      aria-label={rig.name}
      data-rig={rig.id}
      data-from={day.from}
      data-to={day.to}
      onPointerDownCapture={editing.begin}
    >
      {now > day.from && (
        <div
          className={classes.past}
          data-now={now < day.to || undefined}
          style={placeIn(day, { from: day.from, to: now })}
        />
      )}
      {hours.map((time) => (
        <div key={time} className={classes.hour} style={placeIn(day, { from: time, to: time })} />
      ))}
      {bookable && (
        <button
          type="button"
          className={classes.free}
          style={placeIn(day, { from: now, to: day.to })}
          aria-label={`Book ${rig.name} on ${formatDate(day.date)}`}
          onPointerDown={editing.draw}
          onClick={suggest}
        />
      )}
      {bookings
        .filter((booking) => booking.rigId === rig.id && overlap(spanOf(booking), day))
        .map((booking) => (
          <BookingBar
            key={booking.id}
            booking={booking}
            day={day}
            zones={zones}
            now={now}
            editing={editing}
          />
        ))}
      {runs
        .filter((run) => run.schedule.rigId === rig.id)
        .map((run) => (
          <RunMark key={run.id} run={run} day={day} now={now} />
        ))}
      {draft?.slot.rigId === rig.id && overlap(draft.slot, day) && (
        <div
          className={classes.draft}
          data-tone={inTheWay(draft.slot, bookings, draft.booking?.id) ? 'bad' : 'active'}
          style={placeIn(day, draft.slot)}
        />
      )}
    </div>
  );
}
