import { Group, Stack } from '@mantine/core';
import { Link } from 'react-router';
import { useRun } from '../runs/queries';
import { Status } from '../shared/Status';
import { withChanges } from '../shared/useUrlState';
import { isProblem, verdictLooks } from '../verdicts/verdicts';

const SHOWN = 3;

/** Short cuts to the evidence. The run's row is complete without them, so they load quietly. */
export function FailedCases({ id }: { id: string }) {
  const problems = useRun(id).data?.results.filter((result) => isProblem(result.verdict)) ?? [];
  if (problems.length === 0) return null;
  return (
    <Stack gap={2} mt={6}>
      {problems.slice(0, SHOWN).map((result) => (
        <Group key={result.case} gap="xs" wrap="nowrap" align="flex-start">
          <Status {...verdictLooks[result.verdict]} />
          <Link to={`/runs/${id}${withChanges(new URLSearchParams(), { case: result.case })}`}>
            <code>{result.case}</code> {result.title}
          </Link>
        </Group>
      ))}
      {problems.length > SHOWN && (
        <Link to={`/runs/${id}?show=problems`}>and {problems.length - SHOWN} more</Link>
      )}
    </Stack>
  );
}
