import { Dim } from '../shared/Dim';
import type { Item } from './types';

/** What holds for an item of a checklist beside its statement. */
export function ItemTerms({ item }: { item: Item }) {
  const terms = [
    !item.binding && 'A recommendation: a no is no fail',
    item.onlyIf && `Only if: ${item.onlyIf}`,
    item.evidence && `Evidence: ${item.evidence}`,
  ];
  return <Dim>{terms.filter(Boolean).join(' · ')}</Dim>;
}
