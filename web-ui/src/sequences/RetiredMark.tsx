import { ArchiveIcon } from '@primer/octicons-react';
import { Status } from '../shared/Status';

export function RetiredMark() {
  return <Status icon={ArchiveIcon} word="Retired" tone="quiet" meaning="Its cases cannot be queued." pill />;
}
