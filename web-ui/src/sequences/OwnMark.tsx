import { FileCodeIcon } from '@primer/octicons-react';
import { Status } from '../shared/Status';

const meaning =
  'Sequences that the lab wrote. They are not part of the KNX standard, and back no certificate.';

export function OwnMark() {
  return <Status icon={FileCodeIcon} word="The lab’s own" tone="active" meaning={meaning} pill />;
}
