import { Button, Group, Pagination } from '@mantine/core';
import { Link } from 'react-router';
import { LabFilter } from '../labs/LabFilter';
import { pageOf } from '../runs/runFilter';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { CampaignRows } from './CampaignRows';
import { stateLooks } from './looks';
import { type CampaignFilter, useCampaigns } from './queries';

const PAGE_SIZE = 25;
const states = Object.entries(stateLooks).map(([value, { word }]) => ({ value, label: word }));

export function CampaignsPage() {
  const [params, change] = useUrlState();
  const { operate } = useMay();
  const [q = '', lab = '', state = ''] = ['q', 'lab', 'state'].map((key) => params.get(key) ?? '');
  const campaigns = useCampaigns({
    q: q || undefined,
    lab: lab || undefined,
    state: (state || undefined) as CampaignFilter['state'],
    limit: PAGE_SIZE,
    offset: (pageOf(params) - 1) * PAGE_SIZE,
  });
  const open = operate && (
    <Button component={Link} to="/campaigns/new" size="xs" variant="default">
      Open a campaign
    </Button>
  );
  const none = params.size > 0 ? 'No campaign matches these filters.' : 'No campaign has been opened yet.';
  return (
    <Page
      title="Campaigns"
      lead="Each takes one firmware of one device through its cases to a report."
      actions={open}
    >
      <Group gap="xs" role="search">
        <SearchField
          label="Search the campaigns"
          placeholder="Manufacturer, model, serial or firmware"
          w={320}
          value={q}
          onChange={(value) => change({ q: value, page: null })}
        />
        <FilterSelect
          label="State"
          all="Any state"
          options={states}
          value={state}
          onChange={(value) => change({ state: value, page: null })}
        />
        <LabFilter value={lab} onChange={(value) => change({ lab: value, page: null })} />
      </Group>
      <Panel title={campaigns.data ? count(campaigns.data.total, 'campaign') : 'Campaigns'} flush>
        <Loaded query={campaigns} what="the campaigns">
          {({ items }) => (items.length === 0 ? <Empty>{none}</Empty> : <CampaignRows campaigns={items} />)}
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((campaigns.data?.total ?? 0) / PAGE_SIZE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Page>
  );
}
