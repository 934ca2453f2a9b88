import { Group } from '@mantine/core';
import { Link } from 'react-router';
import type { Rig } from '../api/types';
import { Simulated } from '../shared/Simulated';

export function RigName({ rig }: { rig: Rig }) {
  return (
    <Group gap="0 8px">
      <Link to={`/rigs/${rig.id}`}>
        <b>{rig.name}</b>
      </Link>
      {rig.simulated && <Simulated />}
    </Group>
  );
}
