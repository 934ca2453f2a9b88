import { Button, Group } from '@mantine/core';
import { Link } from 'react-router';
import { RefusedLink } from '../refused/RefusedLink';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { count } from '../shared/words';
import { Attention } from './Attention';
import { EquipmentTags } from './EquipmentTags';
import { NoRigs } from './NoRigs';
import { useRigs } from './queries';
import { RigName } from './RigName';
import { RigStatus } from './RigStatus';
import { StateDetails } from './StateDetails';

export function RigsPage() {
  const rigs = useRigs();
  const may = useMay();
  const actions = (
    <Group gap="xs">
      {may.manage && <RefusedLink />}
      <Button component={Link} to="/equipment" size="xs" variant="default">
        Equipment
      </Button>
    </Group>
  );
  return (
    <Page title="Rigs" actions={actions}>
      {rigs.data?.map((rig) => (
        <Attention key={rig.id} rig={rig} />
      ))}
      <Panel title={rigs.data ? count(rigs.data.length, 'rig') : 'Rigs'} flush>
        <Loaded query={rigs} what="the rigs">
          {(items) =>
            items.length === 0 ? (
              <NoRigs />
            ) : (
              <Rows columns={['Rig', 'State', 'Device and equipment', 'Action']}>
                {items.map((rig) => (
                  <tr key={rig.id}>
                    <td>
                      <RigName rig={rig} />
                      <Dim>{[rig.lab, rig.description].filter(Boolean).join(' · ')}</Dim>
                    </td>
                    <td>
                      <RigStatus rig={rig} />
                      <StateDetails rig={rig} />
                    </td>
                    <td>
                      {rig.device}
                      <EquipmentTags ids={rig.equipment} />
                    </td>
                    <td>
                      {may.operate && (
                        <Button component={Link} to={`/runs/new?rig=${rig.id}`} size="xs" variant="default">
                          Run here
                        </Button>
                      )}
                    </td>
                  </tr>
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
    </Page>
  );
}
