import { Group, Stack } from '@mantine/core';
import type { PastResult } from '../api/types';
import { Dim } from '../shared/Dim';
import { groupBy } from '../shared/groupBy';
import { Status } from '../shared/Status';
import { verdictLooks } from '../verdicts/verdicts';

/** Cases with one verdict and reason share a line, since most of them did not run for the same cause. */
export function PastResults({ results }: { results: PastResult[] }) {
  return (
    <Stack gap={6}>
      {[...groupBy(results, ({ verdict, reason }) => `${verdict} ${reason}`)].map(
        ([key, alike]) =>
          alike[0] && (
            <div key={key}>
              <Group gap="0 8px">
                <Status {...verdictLooks[alike[0].verdict]} />
                <code>{alike.map((result) => result.case).join(', ')}</code>
              </Group>
              <Dim>{alike[0].reason}</Dim>
            </div>
          ),
      )}
    </Stack>
  );
}
