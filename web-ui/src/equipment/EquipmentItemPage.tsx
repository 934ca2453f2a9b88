import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Link, useParams } from 'react-router';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Dim } from '../shared/Dim';
import { Fact, Facts } from '../shared/Facts';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { CalibrationStatus } from './CalibrationStatus';
import { EquipmentDialog } from './EquipmentDialog';
import { type EquipmentItem, useEquipmentVersions } from './queries';

export function EquipmentItemPage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useEquipmentVersions(id)} what="the equipment">
      {(versions) => versions[0] && <Description item={versions[0]} versions={versions} />}
    </Loaded>
  );
}

function Description({ item, versions }: { item: EquipmentItem; versions: EquipmentItem[] }) {
  const [editing, { open, close }] = useDisclosure(false);
  const { particulars } = item;
  const update = useMay().operate && (
    <Button size="xs" variant="default" onClick={open}>
      Update
    </Button>
  );
  const today = (
    <Panel title="Today">
      <Facts>
        <Fact name="Serial number">
          <code>{particulars.serial}</code>
        </Fact>
        <Fact name="Calibration">
          <CalibrationStatus calibration={item.calibration} {...particulars} />
        </Fact>
        <Fact name="Certificate">{particulars.certificate}</Fact>
        <Fact name="In service">{particulars.retired ? 'No' : 'Yes'}</Fact>
        <Fact name="Lab">
          <Link to={`/equipment?lab=${item.lab}`}>{item.lab}</Link>
        </Fact>
      </Facts>
    </Panel>
  );
  return (
    <Page title={item.tag} lead={particulars.name} actions={update}>
      <Columns side={today}>
        <Panel title="History" flush>
          <Rows columns={['Version', 'Calibration', 'Equipment', 'Entered']}>
            {versions.map(({ version, particulars: then, createdAt, createdBy }) => (
              <tr key={version} style={{ overflowWrap: 'anywhere' }}>
                <td>{version}</td>
                <td style={{ whiteSpace: 'nowrap' }}>
                  {!then.needsCalibration
                    ? 'Not needed'
                    : then.calibratedOn
                      ? `${then.calibratedOn} until ${then.dueOn}`
                      : 'None'}
                  <div style={{ whiteSpace: 'normal' }}>
                    <Dim>{then.certificate}</Dim>
                  </div>
                </td>
                <td>
                  {then.name} · <code>{then.serial}</code>
                  <Dim>{[then.retired && 'Out of service', then.note].filter(Boolean).join(' · ')}</Dim>
                </td>
                <td>
                  <Time at={createdAt} />
                  <Dim>{createdBy}</Dim>
                </td>
              </tr>
            ))}
          </Rows>
        </Panel>
      </Columns>
      {editing && <EquipmentDialog item={item} onClose={close} />}
    </Page>
  );
}
