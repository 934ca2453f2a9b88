import { Button, Group } from '@mantine/core';
import { PlusIcon } from '@primer/octicons-react';
import { useState } from 'react';
import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { count } from '../shared/words';
import { LabDialog } from './LabDialog';
import { type Lab, useLabs } from './queries';

export function LabsPage() {
  const may = useMay();
  const labs = useLabs();
  const [editing, setEditing] = useState<{ lab?: Lab }>();
  const create = may.administer && (
    <Button size="xs" leftSection={<PlusIcon />} onClick={() => setEditing({})}>
      New lab
    </Button>
  );
  return (
    <Page title="Labs" lead="No lab sees the people, rigs, devices or runs of another." actions={create}>
      <Panel title={labs.data ? count(labs.data.length, 'lab') : 'Labs'} flush>
        <Loaded query={labs} what="the labs">
          {(all) =>
            all.length === 0 ? (
              <Empty>No labs yet. An admin creates one, and then invites its manager.</Empty>
            ) : (
              <Rows columns={['Name', 'Id', 'Time zone', 'See', ...(may.manage ? ['Action'] : [])]}>
                {all.map((lab) => (
                  <tr key={lab.id} data-centered>
                    <td style={{ overflowWrap: 'anywhere' }}>{lab.name}</td>
                    <td>
                      <code>{lab.id}</code>
                    </td>
                    <td>{lab.timeZone}</td>
                    <td>
                      <Group gap="sm">
                        {may.oversee && <Link to={`/manage/people?lab=${lab.id}`}>People</Link>}
                        <Link to={`/manage/agents?lab=${lab.id}`}>Agents</Link>
                        <Link to={`/runs?lab=${lab.id}`}>Runs</Link>
                      </Group>
                    </td>
                    {may.manage && (
                      <td>
                        <Button size="xs" variant="default" onClick={() => setEditing({ lab })}>
                          Change
                        </Button>
                      </td>
                    )}
                  </tr>
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      {editing && <LabDialog lab={editing.lab} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
