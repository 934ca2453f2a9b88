import type { VerdictCounts } from '../api/types';
import classes from './VerdictBar.module.css';
import { amountOf, verdictLooks, verdicts } from './verdicts';

/** The tally as a picture. It always stands beside the words, so screen readers skip it. */
export function VerdictBar({ counts }: { counts: VerdictCounts }) {
  return (
    <div className={classes.bar} aria-hidden>
      {verdicts.map((verdict) => (
        <div
          key={verdict}
          data-tone={verdictLooks[verdict].tone}
          style={{ width: `${(100 * amountOf(counts, verdict)) / Math.max(1, counts.total)}%` }}
        />
      ))}
    </div>
  );
}
