import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Fact } from '../shared/Facts';
import { DeviceLink } from './DeviceLink';
import { usePlacedDevices } from './queries';

/** The device against which a rig's runs are recorded. */
export function HeldDevice({ rig }: { rig: string }) {
  const { operate } = useMay();
  const devices = usePlacedDevices().data?.items;
  const held = devices?.find((device) => device.rig?.id === rig);
  const none = <>None. {operate && <Link to={`/devices/new?rig=${rig}`}>Register the device</Link>}</>;
  return (
    <Fact name="In the register">{devices && (held ? <DeviceLink declared={held.declared} /> : none)}</Fact>
  );
}
