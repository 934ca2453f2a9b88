import { Pagination } from '@mantine/core';
import { Link } from 'react-router';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { ComparePick, PickedNotice } from './ComparePick';
import { useRuns } from './queries';
import { PAGE_SIZE, pageOf, runFilterOf } from './runFilter';
import { RunFilters } from './RunFilters';
import { RunRows } from './RunRows';

export function RunsPage() {
  const [params, change] = useUrlState();
  const filter = runFilterOf(params);
  const runs = useRuns(filter);
  const picked = params.get('compare');
  const none =
    params.size > 0 ? (
      'No run matches these filters.'
    ) : (
      <>
        No runs yet. <Link to="/runs/new">Queue the first one</Link>.
      </>
    );
  return (
    <Page title="Runs">
      <RunFilters filter={filter} />
      {picked && <PickedNotice id={picked} />}
      <Panel title={runs.data ? count(runs.data.total, 'run') : 'Runs'} flush>
        <Loaded query={runs} what="the runs">
          {({ items }) =>
            items.length > 0 ? (
              <RunRows runs={items} action={(run) => <ComparePick run={run} />} />
            ) : (
              <Empty>{none}</Empty>
            )
          }
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((runs.data?.total ?? 0) / PAGE_SIZE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Page>
  );
}
