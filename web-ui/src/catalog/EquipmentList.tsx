import { upperFirst } from '@mantine/hooks';
import { titleOf } from './cases';
import classes from './EquipmentList.module.css';
import { useCatalog } from './queries';

export function EquipmentList({ ids, version }: { ids: string[]; version?: string }) {
  const known = useCatalog(version).data?.equipment;
  if (ids.length === 0) return 'None';
  return (
    <ul className={classes.list}>
      {ids.map((id) => (
        <li key={id}>{upperFirst(titleOf(known, id))}</li>
      ))}
    </ul>
  );
}
