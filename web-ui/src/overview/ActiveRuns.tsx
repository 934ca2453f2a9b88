import { Link } from 'react-router';
import type { RunSummary } from '../api/types';
import { RunRows } from '../runs/RunRows';
import { useMay } from '../session/may';
import { useSession } from '../session/queries';
import { Empty } from '../shared/Empty';
import { Panel } from '../shared/Panel';

/** A long queue would push the failures off the first screen. */
const WAITING_SHOWN = 2;

export function ActiveRuns({ running, waiting }: { running: RunSummary[]; waiting: RunSummary[] }) {
  const { operate, staff } = useMay();
  const user = useSession().data?.user;
  const ownFirst = waiting.toSorted(
    (one, other) => Number(other.queuedBy === user) - Number(one.queuedBy === user),
  );
  const more = waiting.length - WAITING_SHOWN;
  const all = (
    <Link to={staff ? '/queue' : '/runs?state=queued'}>
      {more > 0 ? `${more} more in the queue` : 'Queue'}
    </Link>
  );
  return (
    <Panel title="Running and waiting" aside={(staff || more > 0) && all} flush>
      {running.length + waiting.length > 0 ? (
        <RunRows runs={[...running, ...ownFirst.slice(0, WAITING_SHOWN)]} />
      ) : (
        <Empty>Nothing runs and nothing waits. {operate && <Link to="/runs/new">Queue a run</Link>}</Empty>
      )}
    </Panel>
  );
}
