import { Button } from '@mantine/core';
import { Link, useParams } from 'react-router';
import { SettingValues } from '../catalog/SettingValues';
import { useCatalog } from '../catalog/queries';
import { RecentRuns } from '../runs/RecentRuns';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Attention } from './Attention';
import { HealthPanel } from './HealthPanel';
import { useRig } from './queries';
import { RigFacts } from './RigFacts';

export function RigPage() {
  const { id = '' } = useParams();
  const catalog = useCatalog().data;
  const run = useMay().operate && (
    <Button component={Link} to={`/runs/new?rig=${id}`} size="xs" variant="default">
      Run here
    </Button>
  );
  const none = 'The rig file sets none, so the defaults of the catalog hold.';
  return (
    <Loaded query={useRig(id)} what="the rig">
      {(rig) => (
        <Page title={rig.name} lead={rig.description} actions={run}>
          <Attention rig={rig} />
          <Columns
            side={
              <>
                <SettingValues
                  title="Declaration"
                  values={rig.declaration}
                  settings={catalog?.declaration}
                  none={none}
                />
                <SettingValues
                  title="Parameters"
                  values={rig.parameters}
                  settings={catalog?.parameters}
                  none={none}
                />
              </>
            }
          >
            <RigFacts rig={rig} />
            <HealthPanel rig={rig} />
            <RecentRuns
              title="Latest runs"
              filter={{ lab: rig.lab, rig: rig.name }}
              none="Nothing has run on this rig yet."
            />
          </Columns>
        </Page>
      )}
    </Loaded>
  );
}
