import { Group, Pagination } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { LabFilter } from '../labs/LabFilter';
import { pageOf } from '../runs/runFilter';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { SearchField } from '../shared/SearchField';
import { optionsOf } from '../shared/options';
import { useUrlState } from '../shared/useUrlState';
import { AuditRows } from './AuditRows';
import { useAuditLog } from './queries';

const PAGE_SIZE = 50;
const TYPING_PAUSE_MS = 250;

/** Each noun, such as run, followed by its actions, such as run.cancel. */
function withNouns(actions: string[]) {
  return optionsOf(actions.flatMap((action) => [action.replace(/\..*/, ''), action]));
}

export function AuditPage() {
  const [params, change] = useUrlState();
  const [q] = useDebouncedValue(params.get('q') ?? undefined, TYPING_PAUSE_MS);
  const log = useAuditLog({
    q,
    lab: params.get('lab') ?? undefined,
    action: params.get('action') ?? undefined,
    limit: PAGE_SIZE,
    offset: (pageOf(params) - 1) * PAGE_SIZE,
  });
  const total = log.data?.total;
  const bind = (key: string) => ({
    value: params.get(key) ?? '',
    onChange: (value: string) => change({ [key]: value, page: null }),
  });
  return (
    <Page title="Audit log" lead="Who did what. The database refuses to change or delete an entry.">
      <Group gap="xs" role="search">
        <SearchField label="Search the log" placeholder="A person, a rig, a device…" w={280} {...bind('q')} />
        <FilterSelect
          label="Action"
          all="Any action"
          options={withNouns(log.data?.actions ?? [])}
          {...bind('action')}
        />
        <LabFilter {...bind('lab')} />
      </Group>
      <Panel
        title={
          total === undefined
            ? 'Entries'
            : `${total.toLocaleString('en')} ${total === 1 ? 'entry' : 'entries'}`
        }
        flush
      >
        <Loaded query={log} what="the audit log">
          {({ items }) =>
            items.length > 0 ? <AuditRows entries={items} /> : <Empty>No entry matches.</Empty>
          }
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((total ?? 0) / PAGE_SIZE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Page>
  );
}
