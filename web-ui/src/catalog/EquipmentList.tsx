import { upperFirst } from '@mantine/hooks';
import { titleOf } from './cases';
import { useCatalog } from './queries';

export function EquipmentList({ ids, version }: { ids: string[]; version?: string }) {
  const known = useCatalog(version).data?.equipment;
  if (ids.length === 0) return 'None';
  return ids.map((id) => <div key={id}>{upperFirst(titleOf(known, id))}</div>);
}
