import { Button, Menu } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { TriangleDownIcon } from '@primer/octicons-react';
import type { RunSummary } from '../api/types';
import { useMay } from '../session/may';
import { useSession } from '../session/queries';
import { Dialog } from '../shared/Dialog';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { useMoveRun } from './queries';
import { RescheduleDialog } from './RescheduleDialog';

/** What its user or a manager can do to the place of a waiting run. */
export function PlaceMenu({ run }: { run: RunSummary }) {
  const { manage, operate } = useMay();
  const own = useSession().data?.user === run.queuedBy;
  const move = useMoveRun(run.id);
  const [rescheduling, { open, close }] = useDisclosure(false);
  if (run.state !== 'queued' || !(manage || (operate && own))) return null;
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button size="xs" variant="default" loading={move.isPending} rightSection={<TriangleDownIcon />}>
            Move
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => move.mutate('move-up')}>
            Move up
            <Dim>
              Ahead of {own ? 'your other runs' : `the other runs of ${run.queuedBy}`} of this priority
            </Dim>
          </Menu.Item>
          {manage && (
            <Menu.Item onClick={() => move.mutate('put-first')}>
              Put first
              <Dim>Ahead of all runs, though not of bookings</Dim>
            </Menu.Item>
          )}
          <Menu.Item onClick={open}>Set priority and start time…</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {rescheduling && <RescheduleDialog run={run} onClose={close} />}
      {move.error && (
        <Dialog title={`Run ${run.number} was not moved`} onClose={move.reset}>
          <Notice tone="bad">{move.error.message}</Notice>
        </Dialog>
      )}
    </>
  );
}
