import { Link } from 'react-router';
import type { RunSummary } from '../api/types';
import classes from './Calendar.module.css';
import { placeIn } from './slots';
import { overlap, type Day } from './zonedTime';

/** A line under the bookings for a run that runs or should start. The page Queue lists the same for the keyboard. */
export function RunMark({ run, day, now }: { run: RunSummary; day: Day; now: number }) {
  const running = run.state === 'running';
  const start = running ? run.startedAt : run.schedule.expectedStart;
  if (start === null) return null;
  const from = Date.parse(start);
  const span = { from, to: Math.max(now, from + 1000 * run.schedule.expectedSeconds) };
  const name = `Run ${run.number} of ${run.queuedBy}, ${running ? 'running' : 'expected'}`;
  return (
    overlap(span, day) && (
      <Link
        to={`/runs/${run.id}`}
        className={classes.run}
        style={placeIn(day, span)}
        data-tone={running ? 'active' : 'open'}
        title={name}
        aria-label={name}
        tabIndex={-1}
      />
    )
  );
}
