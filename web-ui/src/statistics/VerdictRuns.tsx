import { Status } from '../shared/Status';
import { verdictLooks } from '../verdicts/verdicts';
import type { RunSet } from './queries';
import { RunsLink } from './RunsLink';

/** The runs in which one case had this verdict. */
export function VerdictRuns({ verdict, runs }: { verdict: 'pass' | 'fail'; runs: RunSet }) {
  const look = verdictLooks[verdict];
  return (
    <RunsLink runs={runs}>
      <Status
        {...look}
        tone={runs.count > 0 ? look.tone : 'quiet'}
        word={`${runs.count.toLocaleString('en')} ${verdict}`}
      />
    </RunsLink>
  );
}
