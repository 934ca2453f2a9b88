import type { Rig } from '../api/types';
import { EquipmentList } from '../catalog/EquipmentList';
import { HeldDevice } from '../devices/HeldDevice';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { Simulated } from '../shared/Simulated';
import { Time } from '../shared/Time';
import { RigStatus } from './RigStatus';
import { StateDetails } from './StateDetails';

export function RigFacts({ rig }: { rig: Rig }) {
  return (
    <Panel title="Rig" aside={rig.simulated && <Simulated />}>
      <Facts>
        <Fact name="State">
          <RigStatus rig={rig} />
          <StateDetails rig={rig} />
        </Fact>
        <Fact name="Lab">{rig.lab}</Fact>
        <Fact name="Device">{rig.device}</Fact>
        <HeldDevice rig={rig.id} />
        <Fact name="Equipment">
          <EquipmentList ids={rig.equipment} />
        </Fact>
        <Fact name="Isolated">
          {rig.isolated ? 'Yes' : 'No: cases that write to the bus or change settings do not run here'}
        </Fact>
        <Fact name="Agent">
          {rig.agent}, version {rig.softwareVersion}
        </Fact>
        <Fact name="Catalog version">
          <code>{rig.catalogVersion}</code>
        </Fact>
        <Fact name="Last heard">
          <Time at={rig.lastSeenAt} />
        </Fact>
      </Facts>
    </Panel>
  );
}
