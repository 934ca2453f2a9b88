import { Group, Radio } from '@mantine/core';
import type { Rig } from '../api/types';
import { RigStatus } from '../rigs/RigStatus';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Simulated } from '../shared/Simulated';

interface Props {
  rigs: Rig[];
  chosen: Rig | undefined;
  onChange: (id: string) => void;
}

export function RigChoice({ rigs, chosen, onChange }: Props) {
  return (
    <Panel title="Rig" flush>
      <Rows>
        {rigs.map((rig) => (
          <tr key={rig.id}>
            <td>
              <Radio
                name="rig"
                checked={rig.id === chosen?.id}
                onChange={() => onChange(rig.id)}
                label={
                  <>
                    <Group gap="0 8px">
                      <b>{rig.name}</b> {rig.simulated && <Simulated />}
                    </Group>
                    <Dim>
                      {rig.lab} · {rig.device}
                    </Dim>
                  </>
                }
              />
            </td>
            <td width={140}>
              <RigStatus rig={rig} />
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}
