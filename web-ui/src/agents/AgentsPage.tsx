import { Button, Group } from '@mantine/core';
import { PlusIcon } from '@primer/octicons-react';
import { useState } from 'react';
import { LabFilter } from '../labs/LabFilter';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { AgentRow } from './AgentRow';
import { EnrolDialog } from './EnrolDialog';
import { useAgents } from './queries';

export function AgentsPage() {
  const may = useMay();
  const [params, change] = useUrlState();
  const lab = params.get('lab') ?? '';
  const agents = useAgents();
  const shown = agents.data?.filter((agent) => lab === '' || agent.lab === lab);
  const [enrolling, setEnrolling] = useState<{ lab: string; name: string }>();
  const actions = (
    <Group gap="xs">
      <LabFilter value={lab} onChange={(value) => change({ lab: value })} />
      {may.manage && (
        <Button size="xs" leftSection={<PlusIcon />} onClick={() => setEnrolling({ lab, name: '' })}>
          Enrol an agent
        </Button>
      )}
    </Group>
  );
  return (
    <Page
      title="Agents"
      lead="An agent runs the tests, on the PC that is wired to the rigs."
      actions={actions}
    >
      <Panel title={shown ? count(shown.length, 'agent') : 'Agents'} flush>
        <Loaded query={{ ...agents, data: shown }} what="the agents">
          {(found) =>
            found.length === 0 ? (
              <Empty>No agents yet. A manager enrols one with a one-time code and one command.</Empty>
            ) : (
              <Rows columns={['Agent', 'State', 'Rigs', 'Enrolled', ...(may.manage ? ['Actions'] : [])]}>
                {found.map((agent) => (
                  <AgentRow
                    key={agent.id ?? `${agent.lab}/${agent.name}`}
                    agent={agent}
                    onEnrol={() => setEnrolling(agent)}
                  />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      {enrolling && <EnrolDialog likely={enrolling} onClose={() => setEnrolling(undefined)} />}
    </Page>
  );
}
