import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { CampaignRows } from './CampaignRows';
import { useCampaigns } from './queries';

export function DeviceCampaigns({ device }: { device: string }) {
  const campaigns = useCampaigns({ device });
  const open = useMay().operate && <Link to={`/campaigns/new?device=${device}`}>Open a campaign</Link>;
  return (
    <Panel title="Campaigns" aside={open} flush>
      <Loaded query={campaigns} what="the campaigns">
        {({ items }) =>
          items.length === 0 ? (
            <Empty>The device is in no campaign yet.</Empty>
          ) : (
            <CampaignRows campaigns={items} />
          )
        }
      </Loaded>
    </Panel>
  );
}
