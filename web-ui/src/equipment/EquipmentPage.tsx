import { Button, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { PlusIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { LabFilter } from '../labs/LabFilter';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useUrlState } from '../shared/useUrlState';
import { CalibrationStatus } from './CalibrationStatus';
import { EquipmentDialog } from './EquipmentDialog';
import { type EquipmentItem, useEquipment } from './queries';

const views = [
  { value: 'doubtful', label: 'Overdue or unknown' },
  { value: 'retired', label: 'Out of service' },
];

function isIn(view: string, { calibration, particulars: { retired } }: EquipmentItem): boolean {
  if (view === 'retired') return retired;
  return !retired && (view === '' || calibration === 'overdue' || calibration === 'unknown');
}

export function EquipmentPage() {
  const [params, change] = useUrlState();
  const lab = params.get('lab') ?? '';
  const view = params.get('show') ?? '';
  const register = useEquipment(lab);
  const [adding, { open, close }] = useDisclosure(false);
  const add = useMay().operate && (
    <Button size="xs" leftSection={<PlusIcon />} onClick={open}>
      Register equipment
    </Button>
  );
  const filters = (
    <Group gap="xs">
      <LabFilter value={lab} onChange={(chosen) => change({ lab: chosen })} />
      <FilterSelect
        label="Equipment to show"
        all="In service"
        options={views}
        value={view}
        onChange={(show) => change({ show })}
      />
    </Group>
  );
  const shown = register.data?.filter((item) => isIn(view, item)) ?? [];
  return (
    <Page
      title="Equipment"
      lead="Rig files and sheets name it by its tag. Each run and sheet keeps it as it stood then."
      actions={add}
    >
      <Panel title="Register" aside={filters} flush>
        <Loaded query={register} what="the equipment">
          {(all) =>
            shown.length === 0 ? (
              <Empty>{all.length === 0 ? 'No equipment is registered yet.' : 'No equipment matches.'}</Empty>
            ) : (
              <Rows columns={['Tag', 'Maker and model', 'Serial number', 'Calibration', 'Lab']}>
                {shown.map(({ id, tag, lab: owner, particulars, calibration }) => (
                  <tr key={id} style={{ overflowWrap: 'anywhere' }}>
                    <td>
                      <Link to={`/equipment/${id}`}>{tag}</Link>
                    </td>
                    <td>{particulars.name}</td>
                    <td>
                      <code>{particulars.serial}</code>
                    </td>
                    <td>
                      <CalibrationStatus calibration={calibration} {...particulars} />
                    </td>
                    <td>
                      <Dim>{owner}</Dim>
                    </td>
                  </tr>
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      {adding && <EquipmentDialog onClose={close} />}
    </Page>
  );
}
