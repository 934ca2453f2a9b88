import { Link } from 'react-router';
import { Dim } from '../shared/Dim';
import { nameOf } from './declared';
import { Holder } from './Holder';
import type { Device } from './queries';

export function DeviceRow({ device }: { device: Device }) {
  const { declared } = device;
  return (
    <tr>
      <td>
        <Link to={`/devices/${device.id}`}>
          <b>{nameOf(declared)}</b>
        </Link>
        <Dim>
          {device.lab} · <code>{declared.serial}</code>
        </Dim>
      </td>
      <td>{declared.hardwareVersion}</td>
      <td>{declared.firmwareVersion}</td>
      <td>Version {declared.version}</td>
      <td>{device.customer?.name ?? <Dim>None</Dim>}</td>
      <td>
        <Holder device={device} />
      </td>
    </tr>
  );
}
