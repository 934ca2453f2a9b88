import type { RunSummary } from '../api/types';
import { useCancelRun } from '../runs/queries';
import { isActive } from '../runs/runStates';
import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';

export function CancelRun({ run }: { run: RunSummary }) {
  const cancel = useCancelRun(run.id);
  if (!useMay().operate || !isActive(run) || run.cancelRequested) return null;
  return (
    <ConfirmButton
      label="Cancel run"
      question={`Cancel run ${run.number} of ${run.queuedBy}?`}
      answer="Cancel the run"
      action={cancel}
    >
      {run.state === 'running'
        ? 'The present case stops and cleans up. Results so far are kept, and the other cases are recorded as not run.'
        : 'It leaves the queue, and the cases that have no result are recorded as not run.'}
    </ConfirmButton>
  );
}
