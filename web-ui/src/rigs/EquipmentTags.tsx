import { Badge, Group } from '@mantine/core';
import { upperFirst } from '@mantine/hooks';
import { titleOf } from '../catalog/cases';
import { useCatalog } from '../catalog/queries';

/** The short form, for a list of rigs. A rig's own page spells the equipment out. */
export function EquipmentTags({ ids }: { ids: string[] }) {
  const known = useCatalog().data?.equipment;
  return (
    <Group gap={4} mt={4} aria-label="Equipment">
      {ids.map((id) => (
        <Badge key={id} size="sm" variant="default" tt="none" fw={500} title={upperFirst(titleOf(known, id))}>
          {id}
        </Badge>
      ))}
    </Group>
  );
}
