import { BeakerIcon } from '@primer/octicons-react';
import { Status } from './Status';

export function Simulated() {
  return (
    <span title="A virtual rig. Its results cannot back a certificate.">
      <Status icon={BeakerIcon} word="Simulated" tone="open" pill />
    </span>
  );
}
