import type { ReactNode } from 'react';
import classes from './Calendar.module.css';
import { placeIn } from './slots';
import { HOUR, clock, formatMoment, fullHours, zoneName, type Day } from './zonedTime';

interface Props {
  day: Day;
  zone: string;
  /** The second axis has none. */
  heading?: ReactNode;
}

export function HourAxis({ day, zone, heading }: Props) {
  const names = [...new Set([day.from, day.to - 1].map((time) => zoneName(time, zone)))].join('/');
  return (
    <>
      <div className={classes.corner}>
        {heading}
        <span title={zone}>
          {heading ? names : `${zone.split('/').at(-1)?.replaceAll('_', ' ')}, ${names}`}
        </span>
      </div>
      <div className={classes.axis} data-other={!heading || undefined} data-zone={zone} aria-hidden>
        {fullHours(day, zone).map((time) => (
          <span
            key={time}
            title={formatMoment(time, zone)}
            data-changed={zoneName(time, zone) !== zoneName(time - HOUR, zone) || undefined}
            style={{ left: placeIn(day, { from: time, to: time }).left }}
          >
            {clock(time, zone).slice(0, 2)}
          </span>
        ))}
      </div>
    </>
  );
}
