import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { count } from '../shared/words';
import type { RunSet } from './queries';

export function pathOf(runs: RunSet): string {
  return `/runs?${runs.query}`;
}

/** A figure that leads to the runs behind it. */
export function RunsLink({ runs, children }: { runs: RunSet; children?: ReactNode }) {
  const figure = children ?? count(runs.count, 'run');
  if (runs.count === 0) return <span>{figure}</span>;
  return (
    <Link to={pathOf(runs)} title={`See the ${count(runs.count, 'run')}`} style={{ whiteSpace: 'nowrap' }}>
      {figure}
    </Link>
  );
}
