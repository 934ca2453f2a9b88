import { useUrlState, withChanges } from '../shared/useUrlState';
import { selecting } from './selection';

/** Gives the address at which a case, step or check is selected and the rest of the view stays. */
export function useSelectionLinks() {
  const [params] = useUrlState();
  return (target: Parameters<typeof selecting>[1]) => withChanges(params, selecting(params, target));
}
