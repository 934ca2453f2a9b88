import { Link } from 'react-router';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { CampaignRows } from './CampaignRows';
import { useWaitingCampaigns } from './queries';

/** For the overview of staff. With none, it takes no room. */
export function WaitingCampaigns() {
  const waiting = useWaitingCampaigns();
  if (!waiting.error && !waiting.data?.length) return null;
  return (
    <Panel title="Campaigns that wait for you" aside={<Link to="/campaigns">All campaigns</Link>} flush>
      <Loaded query={waiting} what="the campaigns">
        {(campaigns) => <CampaignRows campaigns={campaigns} />}
      </Loaded>
    </Panel>
  );
}
