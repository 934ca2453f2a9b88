import { Button, Group, Pagination } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { KeyIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { LabFilter } from '../labs/LabFilter';
import { pageOf } from '../runs/runFilter';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { useReports } from './queries';
import { ReportRows } from './ReportRows';

const PAGE_SIZE = 25;
const TYPING_PAUSE_MS = 250;

export function ReportsPage() {
  const [params, change] = useUrlState();
  const page = pageOf(params);
  const lab = params.get('lab') ?? undefined;
  const search = params.get('q') ?? '';
  const [q] = useDebouncedValue(search, TYPING_PAUSE_MS);
  const reports = useReports({ q: q || undefined, lab, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  const total = reports.data?.total;
  const none =
    q || lab ? 'No report matches.' : 'No report yet. A reviewer issues one from an approved campaign.';

  return (
    <Page
      title="Reports"
      lead="An issued report never changes. An amendment is a new report that replaces it."
      actions={
        <Button component={Link} to="/reports/keys" size="xs" variant="default" leftSection={<KeyIcon />}>
          Signing keys
        </Button>
      }
    >
      <Group gap="xs" role="search">
        <SearchField
          label="Search the reports"
          placeholder="A number, an item, a customer…"
          w={280}
          value={search}
          onChange={(text) => change({ q: text, page: null })}
        />
        <LabFilter value={lab ?? ''} onChange={(chosen) => change({ lab: chosen, page: null })} />
      </Group>
      <Panel title={total === undefined ? 'Reports' : count(total, 'report')} flush>
        <Loaded query={reports} what="the reports">
          {({ items }) => (items.length > 0 ? <ReportRows reports={items} /> : <Empty>{none}</Empty>)}
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((total ?? 0) / PAGE_SIZE)}
        value={page}
        onChange={(next) => change({ page: next > 1 ? next : null })}
      />
    </Page>
  );
}
