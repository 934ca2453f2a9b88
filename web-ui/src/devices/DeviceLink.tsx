import { Link } from 'react-router';
import { labelOf } from './declared';
import type { Declared } from './queries';

export function DeviceLink({ declared }: { declared: Declared }) {
  return <Link to={`/devices/${declared.device}?version=${declared.version}`}>{labelOf(declared)}</Link>;
}
