import { useCatalog } from '../catalog/queries';
import { useDevices, usePlacedDevices } from '../devices/queries';
import { useRigs } from '../rigs/queries';
import { useOwnCatalog, useVirtualDevices } from '../sequences/queries';

/** All that the form offers, as one query: for the standard's cases or, given a lab, for that lab's own. */
export function useChoices(own: string | undefined) {
  const standard = useCatalog();
  const ownCatalog = useOwnCatalog(own);
  const virtual = useVirtualDevices(own);
  const rigs = useRigs();
  const placed = usePlacedDevices();
  const shelved = useDevices({ placed: false, limit: 500 });
  const parts = [rigs, placed, shelved, ...(own ? [ownCatalog, virtual] : [standard])];
  const catalog = own ? ownCatalog.data : standard.data;
  const forTries = own ? virtual.data : [];
  const fits = ({ lab }: { lab: string }) => !own || lab === own;
  return {
    data: catalog &&
      forTries &&
      rigs.data &&
      placed.data &&
      shelved.data && {
        catalog,
        rigs: [...rigs.data.filter(fits), ...forTries],
        devices: [...placed.data.items, ...shelved.data.items].filter(fits),
      },
    error: parts.find(({ error }) => error)?.error ?? null,
    refetch: () => Promise.all(parts.map(({ refetch }) => refetch())),
  };
}
