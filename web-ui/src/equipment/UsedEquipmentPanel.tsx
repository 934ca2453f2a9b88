import { Link } from 'react-router';
import type { Schemas } from '../api/types';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { CalibrationStatus } from './CalibrationStatus';

export function UsedEquipmentPanel({ used }: { used: Schemas['UsedEquipment'][] }) {
  const { staff } = useMay();
  if (used.length === 0) return null;
  return (
    <Panel title="Equipment, as it stood then" flush>
      <Rows>
        {used.map((item) => (
          <tr key={JSON.stringify(item)}>
            <td style={{ overflowWrap: 'anywhere' }}>
              {staff && item.id ? <Link to={`/equipment/${item.id}`}>{item.tag}</Link> : item.tag}
              <Dim>
                {item.id
                  ? [item.name, item.serial, item.certificate].filter(Boolean).join(' · ')
                  : 'Not in the register'}
              </Dim>
            </td>
            <td style={{ whiteSpace: 'nowrap' }}>
              <CalibrationStatus {...item} />
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}
