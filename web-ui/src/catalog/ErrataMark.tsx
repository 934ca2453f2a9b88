import { NoteIcon } from '@primer/octicons-react';
import type { Erratum } from '../api/types';
import { Status } from '../shared/Status';

export function errataCount({ length }: Erratum[]): string {
  return length === 1 ? '1 erratum' : `${length} errata`;
}

export function ErrataMark({ errata }: { errata: Erratum[] }) {
  return errata.length > 0 && <Status icon={NoteIcon} word={errataCount(errata)} tone="quiet" pill />;
}
