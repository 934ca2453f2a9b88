import type { Verdict } from '../api/types';
import { Status } from '../shared/Status';
import { verdictLooks } from './verdicts';

export function VerdictLabel({ verdict }: { verdict: Verdict }) {
  const look = verdictLooks[verdict];
  return (
    <span title={look.meaning}>
      <Status {...look} />
    </span>
  );
}
