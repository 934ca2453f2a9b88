import { Button, Group } from '@mantine/core';
import { Link, useParams, useSearchParams } from 'react-router';
import type { Catalog, CatalogCase } from '../api/types';
import { RecentRuns } from '../runs/RecentRuns';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { CaseDemands } from './CaseDemands';
import { CaseDrivers } from './CaseDrivers';
import { CaseFacts } from './CaseFacts';
import { CaseOutline } from './CaseOutline';
import { CaseParameters } from './CaseParameters';
import { casePath, takesSheet } from './cases';
import { Errata } from './Errata';
import { useCatalog } from './queries';

export function CasePage() {
  const { '*': id = '' } = useParams();
  const [params] = useSearchParams();
  return (
    <Loaded query={useCatalog(params.get('version') ?? undefined)} what="the catalog">
      {(catalog) => {
        const found = catalog.cases.find((each) => each.id === id);
        if (found) return <CaseDescription catalog={catalog} described={found} />;
        return (
          <Page title="Case not found">
            <Empty>
              The catalog has no case <code>{id}</code>. <Link to="/catalog">Search it</Link>.
            </Empty>
          </Page>
        );
      }}
    </Loaded>
  );
}

function CaseDescription({ catalog, described }: { catalog: Catalog; described: CatalogCase }) {
  const current = useCatalog().data;
  const named = encodeURIComponent(described.id);
  const run = useMay().operate && (
    <Group gap="xs">
      {takesSheet(described) && (
        <Button component={Link} to={`/sheets/new?case=${named}`} size="xs" variant="default">
          Fill in a sheet
        </Button>
      )}
      {!described.sheetOnly && (
        <Button component={Link} to={`/runs/new?cases=${named}`} size="xs" variant="default">
          Run this case
        </Button>
      )}
    </Group>
  );
  return (
    <Page
      title={described.title}
      lead={
        <>
          <code>{described.id}</code> · {described.chapter}
        </>
      }
      actions={run}
    >
      {current && current.version !== catalog.version && (
        <Notice tone="open">
          This is the case as another version of the catalog had it.{' '}
          <Link to={casePath(described.id)}>See the current one</Link>.
        </Notice>
      )}
      <Columns
        side={
          <>
            <CaseFacts catalog={catalog} described={described} />
            <CaseDrivers catalog={catalog} described={described} />
          </>
        }
      >
        <Panel title="Purpose">{described.purpose}</Panel>
        <CaseDemands described={described} />
        {described.errata.length > 0 && (
          <Panel title="Errata">
            <Errata errata={described.errata} />
          </Panel>
        )}
        <CaseOutline outline={described.outline} />
        <CaseParameters
          parameters={catalog.parameters.filter(({ id }) => described.parameters.includes(id))}
        />
        {!described.sheetOnly && (
          <RecentRuns
            title="Runs in which it failed"
            filter={{ case: described.id, verdict: 'fail' }}
            none="This case has not failed in any run."
          />
        )}
      </Columns>
    </Page>
  );
}
