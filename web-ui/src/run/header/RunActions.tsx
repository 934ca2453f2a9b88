import { Group } from '@mantine/core';
import type { Run } from '../../api/types';
import { CompareRun } from '../../compare/CompareButton';
import { CancelRun } from '../../queue/CancelRun';
import { PlaceMenu } from '../../queue/PlaceMenu';
import { ExportMenu } from '../../reports/ExportMenu';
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
      <ExportMenu of={`/runs/${run.id}`} hasTrace={run.lastTelegram > 0} />
    </Group>
  );
}
