import { Link } from 'react-router';
import type { Tone } from '../shared/tone';
import classes from './Meter.module.css';
import type { RunSet } from './queries';
import { pathOf } from './RunsLink';

/** A bar in a row. The figure beside it has the same link, so keyboards and screen readers skip the bar. */
export function Meter({ share, tone, runs }: { share: number; tone: Tone; runs: RunSet }) {
  if (runs.count === 0) return null;
  return (
    <Link to={pathOf(runs)} className={classes.meter} data-tone={tone} tabIndex={-1} aria-hidden>
      <span style={{ width: `max(2px, ${100 * Math.min(1, share)}%)` }} />
    </Link>
  );
}
