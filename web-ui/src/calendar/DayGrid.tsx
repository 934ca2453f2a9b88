import { Fragment, memo, useMemo } from 'react';
import { Link } from 'react-router';
import type { Rig } from '../api/types';
import { RigStatus } from '../rigs/RigStatus';
import classes from './Calendar.module.css';
import { HourAxis } from './HourAxis';
import { Lane, type Content } from './Lane';
import { differ, formatDate, fullHours, type Day } from './zonedTime';

interface Props {
  day: Day;
  rigs: Rig[];
  dense: boolean;
  content: Content;
}

/** Each day has axes of its own, since the clocks of either zone may change on it. */
export function DayGrid({ day, rigs, dense, content }: Props) {
  const { zones, now } = content;
  const hours = useMemo(() => fullHours(day, zones.main), [day, zones.main]);
  return (
    <section className={classes.day} data-dense={dense || undefined} aria-label={formatDate(day.date)}>
      <Axes day={day} main={zones.main} other={zones.other} today={day.from <= now && now < day.to} />
      {rigs.map((rig) => (
        <Fragment key={rig.id}>
          <div className={classes.rig}>
            <Link to={`/rigs/${rig.id}`} title={rig.name} tabIndex={dense ? -1 : undefined}>
              {rig.name}
            </Link>
            {!dense && <RigStatus rig={rig} />}
          </div>
          <Lane rig={rig} day={day} hours={hours} content={content} />
        </Fragment>
      ))}
    </section>
  );
}

/** Not drawn again during a drag, for which their many look-ups of zones would be too slow. */
const Axes = memo(function Axes({
  day,
  main,
  other,
  today,
}: {
  day: Day;
  main: string;
  other: string;
  today: boolean;
}) {
  return (
    <>
      <HourAxis
        day={day}
        zone={main}
        heading={<h2 aria-current={today ? 'date' : undefined}>{formatDate(day.date)}</h2>}
      />
      {differ({ main, other }, day) && <HourAxis day={day} zone={other} />}
    </>
  );
});
