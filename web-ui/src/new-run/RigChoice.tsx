import { Group, NativeSelect, Radio } from '@mantine/core';
import { Link } from 'react-router';
import type { Rig } from '../api/types';
import { labelOf } from '../devices/declared';
import type { Device } from '../devices/queries';
import { RigStatus } from '../rigs/RigStatus';
import { isVirtualDevice } from '../sequences/own';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Simulated } from '../shared/Simulated';
import type { UrlChanges } from '../shared/useUrlState';
import { deviceOn, type Draft } from './draft';

interface Props {
  rigs: Rig[];
  devices: Device[];
  draft: Draft;
  onChange: (changes: UrlChanges) => void;
}

export function RigChoice({ rigs, devices, draft, onChange }: Props) {
  const [firstDevice] = devices;
  const register = draft.rig && !draft.device && !isVirtualDevice(draft.rig) && (
    <Link to={`/devices/new?rig=${draft.rig.id}`}>Register the device on {draft.rig.name}</Link>
  );
  const row = (rig: Rig) => {
    const held = deviceOn(rig, devices);
    const label = (
      <>
        <Group gap="0 8px">
          <b>{rig.name}</b> {rig.simulated && <Simulated />}
        </Group>
        <Dim>
          {rig.lab} · {held ? labelOf(held.declared) : rig.device}
        </Dim>
      </>
    );
    return (
      <tr key={rig.id}>
        <td>
          <Radio
            name="rig"
            checked={!draft.anyRig && rig.id === draft.rig?.id}
            onChange={() => onChange({ rig: rig.id, device: null })}
            label={label}
          />
        </td>
        <td width={150}>
          <RigStatus rig={rig} />
        </td>
      </tr>
    );
  };
  return (
    <Panel title="Rig" aside={register} flush>
      <Rows>
        {rigs.map(row)}
        {firstDevice && (
          <tr>
            <td colSpan={2}>
              <Radio
                name="rig"
                checked={draft.anyRig}
                onChange={() => onChange({ rig: null, device: (draft.device ?? firstDevice).id })}
                label={<b>Any rig that holds the device</b>}
              />
              {draft.anyRig && (
                <NativeSelect
                  size="xs"
                  mt="xs"
                  ml={32}
                  aria-label="Device"
                  data={[
                    ...(draft.device ? [] : [{ value: '', label: 'Choose a device' }]),
                    ...devices.map(({ id, lab, declared }) => ({
                      value: id,
                      label: `${lab} · ${labelOf(declared)}`,
                    })),
                  ]}
                  value={draft.device?.id ?? ''}
                  onChange={(event) => onChange({ device: event.currentTarget.value })}
                />
              )}
            </td>
          </tr>
        )}
      </Rows>
    </Panel>
  );
}
