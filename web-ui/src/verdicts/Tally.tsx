import { Group } from '@mantine/core';
import type { VerdictCounts } from '../api/types';
import { Dim } from '../shared/Dim';
import { Status } from '../shared/Status';
import { count } from '../shared/words';
import { amountOf, decided, verdictLooks, verdicts } from './verdicts';

/** How many cases have each verdict, and how many have none yet. */
export function Tally({ counts }: { counts: VerdictCounts }) {
  const open = counts.total - decided(counts);
  return (
    <Group gap="0 12px">
      {verdicts
        .filter((verdict) => amountOf(counts, verdict) > 0)
        .map((verdict) => {
          const look = verdictLooks[verdict];
          return (
            <Status
              key={verdict}
              {...look}
              word={`${amountOf(counts, verdict)} ${look.word.toLowerCase()}`}
            />
          );
        })}
      {open > 0 && <Dim>{count(open, 'case')} to go</Dim>}
    </Group>
  );
}
