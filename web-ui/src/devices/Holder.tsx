import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import type { Device } from './queries';

/** The rig that holds the device. A customer may know its name, but not open it. */
export function Holder({ device: { rig } }: { device: Device }) {
  const { staff } = useMay();
  if (!rig) return <Dim>None</Dim>;
  return staff ? <Link to={`/rigs/${rig.id}`}>{rig.name}</Link> : rig.name;
}
