import { Button, Group, Text } from '@mantine/core';
import type { Rig } from '../api/types';
import { useMay } from '../session/may';
import { useCheckRig } from './queries';

export function CheckNow({ rig }: { rig: Rig }) {
  const check = useCheckRig(rig.id);
  if (!useMay().operate) return null;
  const requested = rig.health.due === 'request';
  return (
    <Group gap="xs" justify="flex-end" flex="none">
      {check.error && (
        <Text size="xs" c="var(--bad)" role="alert" maw={320}>
          {check.error.message}
        </Text>
      )}
      <Button
        size="xs"
        variant="default"
        loading={check.isPending}
        disabled={requested}
        onClick={() => check.mutate()}
      >
        {requested ? 'Check requested' : 'Check now'}
      </Button>
    </Group>
  );
}
