import { Button, Group } from '@mantine/core';
import { DownloadIcon } from '@primer/octicons-react';
import type { Run } from '../../api/types';
import { CompareRun } from '../../compare/CompareButton';
import { CancelRun } from '../../queue/CancelRun';
import { PlaceMenu } from '../../queue/PlaceMenu';
import { ResumeButton } from '../../resume/ResumeButton';
import { isActive } from '../../runs/runStates';
import { RunAgain } from './RunAgain';

export function RunActions({ run }: { run: Run }) {
  return (
    <Group gap="xs">
      <ResumeButton run={run} />
      <PlaceMenu run={run} />
      <CancelRun run={run} />
      {!isActive(run) && <RunAgain run={run} />}
      {!isActive(run) && <CompareRun run={run} />}
      {run.lastTelegram > 0 && (
        <Button
          component="a"
          href={`/api/v1/runs/${run.id}/trace.pcapng`}
          download
          size="xs"
          variant="default"
          leftSection={<DownloadIcon />}
          title="The trace, for Wireshark"
        >
          pcapng
        </Button>
      )}
    </Group>
  );
}
