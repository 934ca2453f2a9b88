import { Button } from '@mantine/core';
import { ArrowSwitchIcon } from '@primer/octicons-react';
import { useUrlState } from '../shared/useUrlState';

export function SwapButton({ left, right }: { left: string; right: string }) {
  const [, change] = useUrlState();
  return (
    <Button
      size="xs"
      variant="default"
      leftSection={<ArrowSwitchIcon />}
      onClick={() => change({ left: right, right: left })}
    >
      Swap
    </Button>
  );
}
