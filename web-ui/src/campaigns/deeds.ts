import type { Schemas } from '../api/types';
import { rulingWords } from './looks';

const deeds: Record<Schemas['CampaignStep'], string> = {
  opened: 'Opened',
  described: 'Particulars changed',
  'lab-added': 'Lab added',
  submitted: 'Submitted',
  decided: 'Decided',
  returned: 'Returned',
  approved: 'Approved',
  withdrawn: 'Withdrawn',
  reopened: 'Reopened',
};

/** Fits before "by". */
export function deedOf(event: Schemas['CampaignEventView']): string {
  if (event.ruling) return `${event.case}: ${rulingWords[event.ruling].done.toLowerCase()}`;
  return event.lab ? `Lab ${event.lab} added` : deeds[event.step];
}
