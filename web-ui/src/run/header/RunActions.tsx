import { Button, Group, Menu } from '@mantine/core';
import { DownloadIcon, SyncIcon, TriangleDownIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import type { Run } from '../../api/types';
import { ResumeButton } from '../../resume/ResumeButton';
import { useCancelRun } from '../../runs/queries';
import { isActive } from '../../runs/runStates';
import { ConfirmButton } from '../../shared/ConfirmButton';

export function RunActions({ run }: { run: Run }) {
  const cancel = useCancelRun(run.id);
  return (
    <Group gap="xs">
      <ResumeButton run={run} />
      {isActive(run) && !run.cancelRequested && (
        <ConfirmButton
          label="Cancel run"
          question={`Cancel run ${run.number}?`}
          answer="Cancel the run"
          action={cancel}
        >
          The present case stops and cleans up. Results so far are kept, and the other cases are recorded as
          not run.
        </ConfirmButton>
      )}
      {!isActive(run) && <RunAgain run={run} />}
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

function RunAgain({ run: { id, counts } }: { run: Run }) {
  const again = `/runs/${id}/again`;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="xs" variant="default" leftSection={<SyncIcon />} rightSection={<TriangleDownIcon />}>
          Run again
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} to={again}>
          All cases
        </Menu.Item>
        <Menu.Item component={Link} to={`${again}?seed=same`}>
          All cases, with the same seed
        </Menu.Item>
        {counts.pass + counts.notApplicable < counts.total && (
          <Menu.Item component={Link} to={`${again}?cases=open`}>
            The cases that did not pass
          </Menu.Item>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
