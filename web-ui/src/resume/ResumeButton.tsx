import type { Run } from '../api/types';
import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';
import { count } from '../shared/words';
import { useResumeRun } from './queries';

export function ResumeButton({ run }: { run: Run }) {
  const resume = useResumeRun(run.id);
  const may = useMay();
  const open = run.counts.error + run.counts.notRun;
  if (!may.operate || run.state !== 'interrupted' || open === 0) return null;
  return (
    <ConfirmButton
      label="Resume"
      question={`Resume run ${run.number}?`}
      answer="Resume the run"
      action={resume}
    >
      The run is queued again for the {count(open, 'case')} that ended in error or did not run. All other
      verdicts stay, and so does the trace. The device on {run.rig} must be the same as before.
    </ConfirmButton>
  );
}
