import { Button, Group } from '@mantine/core';
import { Link } from 'react-router';
import { useMay } from '../session/may';
import { formPath } from './own';
import type { SequenceFile } from './queries';
import { TryMenu } from './TryMenu';

/** Both run the newest version. */
export function RunButtons({ file }: { file: SequenceFile }) {
  if (!useMay().operate || file.retiredAt || file.newest.cases.length === 0) return null;
  return (
    <Group gap="xs" wrap="nowrap">
      <TryMenu file={file} />
      <Button component={Link} to={formPath(file)} size="xs" variant="default">
        Queue on a rig
      </Button>
    </Group>
  );
}
