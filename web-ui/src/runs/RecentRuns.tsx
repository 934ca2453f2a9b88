import { Link } from 'react-router';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { withChanges } from '../shared/useUrlState';
import { type RunFilter, useRuns } from './queries';
import { RunRows } from './RunRows';

interface Props {
  title: string;
  filter: Pick<RunFilter, 'lab' | 'rig' | 'device' | 'case' | 'verdict'>;
  none: string;
}

export function RecentRuns({ title, filter, none }: Props) {
  const all = <Link to={`/runs${withChanges(new URLSearchParams(), filter)}`}>See all</Link>;
  return (
    <Panel title={title} aside={all} flush>
      <Loaded query={useRuns({ ...filter, limit: 5 })} what="the runs">
        {({ items }) => (items.length > 0 ? <RunRows runs={items} /> : <Empty>{none}</Empty>)}
      </Loaded>
    </Panel>
  );
}
