import { useCatalog } from '../catalog/queries';
import { useDevices, usePlacedDevices } from '../devices/queries';
import { useRigs } from '../rigs/queries';

/** All that the form offers, as one query. */
export function useChoices() {
  const catalog = useCatalog();
  const rigs = useRigs();
  const placed = usePlacedDevices();
  const shelved = useDevices({ placed: false, limit: 500 });
  const parts = [catalog, rigs, placed, shelved];
  return {
    data: catalog.data &&
      rigs.data &&
      placed.data &&
      shelved.data && {
        catalog: catalog.data,
        rigs: rigs.data,
        devices: [...placed.data.items, ...shelved.data.items],
      },
    error: parts.find(({ error }) => error)?.error ?? null,
    refetch: () => Promise.all(parts.map(({ refetch }) => refetch())),
  };
}
