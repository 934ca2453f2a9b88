import { Link } from 'react-router';
import type { Run } from '../api/types';
import { Notice } from '../shared/Notice';
import { count } from '../shared/words';
import { useAttempts } from './queries';

/** For a run that was resumed. A late fail is not in force, but nobody should certify without having seen it. */
export function ResumedNotice({ run }: { run: Run }) {
  const attempts = useAttempts(run.id).data ?? [];
  const lateFails = attempts
    .flatMap(({ lateResults }) => lateResults)
    .filter(({ verdict }) => verdict === 'fail');
  return (
    <Notice
      tone={lateFails.length > 0 ? 'open' : 'quiet'}
      action={<Link to="?view=record">Earlier attempts</Link>}
    >
      The run was interrupted and resumed; this is attempt {run.attempt}.
      {lateFails.length > 0 &&
        ` An earlier attempt has since reported ${count(lateFails.length, 'failed case')}.`}
    </Notice>
  );
}
