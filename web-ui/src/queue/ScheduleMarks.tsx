import { ArrowDownIcon, ArrowUpIcon, MoveToTopIcon } from '@primer/octicons-react';
import type { RunSummary } from '../api/types';
import { isActive } from '../runs/runStates';
import { Status } from '../shared/Status';

/** Only what differs from the usual. */
export function ScheduleMarks({ run }: { run: RunSummary }) {
  const { priority, putFirst } = run.schedule;
  return (
    isActive(run) && (
      <>
        {putFirst && run.state === 'queued' && (
          <Status icon={MoveToTopIcon} word="Put first" tone="active" pill />
        )}
        {priority === 'high' && <Status icon={ArrowUpIcon} word="High priority" tone="active" pill />}
        {priority === 'low' && <Status icon={ArrowDownIcon} word="Low priority" tone="quiet" pill />}
      </>
    )
  );
}
