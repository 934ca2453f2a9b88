import { Button, Menu } from '@mantine/core';
import { SyncIcon, TriangleDownIcon } from '@primer/octicons-react';
import { Link, useNavigate } from 'react-router';
import type { RepeatRequest, Run } from '../../api/types';
import { useRepeatRun } from '../../runs/queries';
import { useMay } from '../../session/may';
import { Dialog } from '../../shared/Dialog';
import { Notice } from '../../shared/Notice';

export function RunAgain({ run: { id, counts } }: { run: Run }) {
  const navigate = useNavigate();
  const repeat = useRepeatRun(id);
  const queue = (request: RepeatRequest) => () =>
    repeat.mutate(request, { onSuccess: (run) => navigate(`/runs/${run.id}`) });
  const open = counts.total - counts.pass - counts.notApplicable;
  if (!useMay().operate) return null;
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button
            size="xs"
            variant="default"
            loading={repeat.isPending}
            leftSection={<SyncIcon />}
            rightSection={<TriangleDownIcon />}
          >
            Run again
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>Queue now</Menu.Label>
          <Menu.Item onClick={queue({})}>All cases</Menu.Item>
          <Menu.Item onClick={queue({ sameSeed: true })}>All cases, with the same seed</Menu.Item>
          {counts.fail > 0 && (
            <Menu.Item onClick={queue({ cases: 'failed' })}>The cases that failed ({counts.fail})</Menu.Item>
          )}
          {open > counts.fail && (
            <Menu.Item onClick={queue({ cases: 'not-passed' })}>
              The cases that did not pass ({open})
            </Menu.Item>
          )}
          <Menu.Label>Edit first</Menu.Label>
          <Menu.Item component={Link} to={`/runs/${id}/again`}>
            All cases…
          </Menu.Item>
          <Menu.Item component={Link} to={`/runs/${id}/again?seed=same`}>
            All cases, with the same seed…
          </Menu.Item>
          {open > 0 && (
            <Menu.Item component={Link} to={`/runs/${id}/again?cases=open`}>
              The cases that did not pass…
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {repeat.error && (
        <Dialog title="The run was not repeated" onClose={repeat.reset}>
          <Notice tone="bad">{repeat.error.message}</Notice>
        </Dialog>
      )}
    </>
  );
}
