import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import { WaitingCampaigns } from '../campaigns/WaitingCampaigns';
import { WaitingPrompts } from '../prompts/WaitingPrompts';
import { RunRows } from '../runs/RunRows';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { ActiveRuns } from './ActiveRuns';
import { FailedCases } from './FailedCases';
import { RigsPanel } from './RigsPanel';
import { YourBookings } from './YourBookings';

const SHOWN = 4;

export function OverviewPage() {
  const { operate, staff } = useMay();
  const overview = useQuery({
    queryKey: ['overview'],
    queryFn: () => bodyOf(api.GET('/api/v1/overview')),
    refetchInterval: POLL_MS,
  });
  return (
    <Page title="Overview">
      <WaitingPrompts />
      {staff && <WaitingCampaigns />}
      <Loaded query={overview} what="the overview">
        {({ failed, running, waiting, recent, rigs, bookings }) => (
          <Columns
            side={
              staff && (
                <>
                  {operate && <YourBookings bookings={bookings} />}
                  <RigsPanel rigs={rigs} bookings={bookings} />
                </>
              )
            }
          >
            <ActiveRuns running={running} waiting={waiting} />
            <Panel
              title="Failed lately"
              aside={<Link to="/runs?verdict=fail">All runs with a fail</Link>}
              flush
            >
              {failed.length > 0 ? (
                <RunRows runs={failed.slice(0, SHOWN)} detail={(run) => <FailedCases id={run.id} />} />
              ) : (
                <Empty>No run has ended with a fail, an error or an interruption.</Empty>
              )}
            </Panel>
            {recent.length > 0 && (
              <Panel title="Ended lately" aside={<Link to="/runs">All runs</Link>} flush>
                <RunRows runs={recent.slice(0, SHOWN)} />
              </Panel>
            )}
          </Columns>
        )}
      </Loaded>
    </Page>
  );
}
