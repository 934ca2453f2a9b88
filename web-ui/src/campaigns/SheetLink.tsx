import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Campaign } from './queries';

interface Props {
  campaign: Campaign;
  /** In the register of the lab that fills in the sheet. */
  device: string;
  caseId: string;
  children: ReactNode;
}

export function SheetLink({ campaign: { id, dossier }, device, caseId, children }: Props) {
  const query = new URLSearchParams({
    device,
    case: caseId,
    catalog: dossier.catalogVersion,
    back: `/campaigns/${id}`,
  });
  return (
    <Link to={`/sheets/new?${query}`} aria-label={`Fill in a sheet for ${caseId}`}>
      {children}
    </Link>
  );
}
