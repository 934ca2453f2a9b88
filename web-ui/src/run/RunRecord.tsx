import { Box } from '@mantine/core';
import { Link } from 'react-router';
import type { Run } from '../api/types';
import { EquipmentList } from '../catalog/EquipmentList';
import { useCatalog } from '../catalog/queries';
import { SettingValues } from '../catalog/SettingValues';
import { TestedDevice } from '../devices/TestedDevice';
import { UsedEquipmentPanel } from '../equipment/UsedEquipmentPanel';
import { EarlierAttempts } from '../resume/EarlierAttempts';
import { isVirtualDevice } from '../sequences/own';
import { UsedSequences } from '../sequences/UsedSequences';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { Simulated } from '../shared/Simulated';
import { Time } from '../shared/Time';
import { formatSeconds } from '../shared/timeFormat';

/** All that is needed to say later what was tested, with what, and how. */
export function RunRecord({ run }: { run: Run }) {
  const catalog = useCatalog(run.catalogVersion).data;
  const { staff } = useMay();
  const rig = run.rigSnapshot;
  const standing = run.startedAt ? 'in force' : 'requested';
  const values = (
    <>
      <SettingValues
        title={`Declaration ${standing}`}
        values={run.declaration}
        settings={catalog?.declaration}
        none="None."
      />
      <SettingValues
        title={`Parameters ${standing}`}
        values={run.parameters}
        settings={catalog?.parameters}
        none="None."
      />
    </>
  );
  return (
    <Box p="md">
      <Columns side={values}>
        <Panel title="Run">
          <Facts>
            <Fact name="Id">
              <code>{run.id}</code>
            </Fact>
            <Fact name="Lab">{run.lab}</Fact>
            <Fact name="Queued">
              <Time at={run.queuedAt} /> by {run.queuedBy}
            </Fact>
            <Fact name="Started">{run.startedAt && <Time at={run.startedAt} />}</Fact>
            <Fact name="Ended">{run.endedAt && <Time at={run.endedAt} />}</Fact>
            <Fact name="Catalog version">
              <code>{run.catalogVersion}</code>
            </Fact>
            <Fact name="Agent software">{run.softwareVersion}</Fact>
            <Fact name="Time for a prompt">
              {run.promptTimeoutSeconds > 0
                ? formatSeconds(run.promptTimeoutSeconds)
                : 'None: nobody is asked'}
            </Fact>
            <Fact name="Seed">
              <code>{run.seed}</code>
            </Fact>
          </Facts>
        </Panel>
        <UsedSequences used={run.sequences} />
        {run.attempt > 1 && <EarlierAttempts run={run} />}
        <TestedDevice run={run} catalog={catalog} />
        <Panel title="Rig, as it was for this run" aside={rig.simulated && <Simulated />}>
          <Facts>
            <Fact name="Name">
              {staff && !isVirtualDevice(rig) ? <Link to={`/rigs/${rig.id}`}>{rig.name}</Link> : rig.name}
            </Fact>
            <Fact name="Description">{rig.description}</Fact>
            <Fact name="Device">{rig.device}</Fact>
            <Fact name="Equipment">
              <EquipmentList ids={rig.equipment} version={run.catalogVersion} />
            </Fact>
            <Fact name="Isolated">{rig.isolated ? 'Yes' : 'No'}</Fact>
            <Fact name="Simulated">
              {rig.simulated ? 'Yes: these results cannot back a certificate' : 'No'}
            </Fact>
          </Facts>
        </Panel>
        <UsedEquipmentPanel used={run.equipment} />
      </Columns>
    </Box>
  );
}
