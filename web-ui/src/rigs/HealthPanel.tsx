import { CheckCircleIcon, XCircleIcon } from '@primer/octicons-react';
import type { CheckCause, Rig } from '../api/types';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { CheckNow } from './CheckNow';
import { useHealthChecks } from './queries';

const SHOWN = 5;

const causes: Record<CheckCause, string> = {
  'came-online': 'On coming online',
  'open-verdict': 'After an error or an inconclusive case',
  schedule: 'On schedule',
  maintenance: 'After maintenance',
  'attention-cleared': 'After being seen to',
  request: 'On request',
};

export function HealthPanel({ rig }: { rig: Rig }) {
  return (
    <Panel title="Health checks" aside={<CheckNow rig={rig} />} flush>
      <Loaded query={useHealthChecks(rig.id)} what="the health checks">
        {(checks) =>
          checks.length === 0 ? (
            <Empty>The rig has not been checked yet.</Empty>
          ) : (
            <Rows columns={['Outcome', 'Cause', 'Time']}>
              {checks.slice(0, SHOWN).map(({ checkedAt, cause, problem }) => (
                <tr key={checkedAt}>
                  <td>
                    {problem === null ? (
                      <Status icon={CheckCircleIcon} word="Healthy" tone="good" />
                    ) : (
                      <>
                        <Status icon={XCircleIcon} word="Sick" tone="bad" />
                        <Dim>{problem}</Dim>
                      </>
                    )}
                  </td>
                  <td>{causes[cause]}</td>
                  <td>
                    <Time at={checkedAt} />
                  </td>
                </tr>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Panel>
  );
}
