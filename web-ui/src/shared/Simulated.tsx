import { BeakerIcon } from '@primer/octicons-react';
import { Status } from './Status';

const meaning = 'A virtual rig. Its results cannot back a certificate.';

export function Simulated() {
  return <Status icon={BeakerIcon} word="Simulated" tone="open" meaning={meaning} pill />;
}
