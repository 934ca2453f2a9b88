import { Box, Group } from '@mantine/core';
import { Link } from 'react-router';
import type { RunSummary } from '../api/types';
import { formatLength } from '../calendar/zonedTime';
import { lookOfRun } from '../runs/runStates';
import { OWN_SUITE } from '../sequences/own';
import { OwnMark } from '../sequences/OwnMark';
import { Dim } from '../shared/Dim';
import { Status } from '../shared/Status';
import { count } from '../shared/words';
import { CancelRun } from './CancelRun';
import { Forecast } from './Forecast';
import { PlaceMenu } from './PlaceMenu';
import { ScheduleMarks } from './ScheduleMarks';

export function QueueRow({ run }: { run: RunSummary }) {
  const { place } = run.schedule;
  const look = lookOfRun(run);
  return (
    <tr>
      <td width={120}>
        <Status {...look} word={place === null ? look.word : `Place ${place}`} />
      </td>
      <td>
        <Prospects run={run} />
      </td>
      <td width={1}>
        <Group gap="xs" wrap="nowrap" justify="flex-end" w="max-content" ml="auto">
          <PlaceMenu run={run} />
          <CancelRun run={run} />
        </Group>
      </td>
    </tr>
  );
}

/** Side by side, or one above the other on a tablet. */
function Prospects({ run }: { run: RunSummary }) {
  const { anyRig, expectedSeconds } = run.schedule;
  return (
    <Group gap="4px 16px" align="flex-start">
      <Box flex="1 1 300px">
        <Group gap="0 8px">
          <Link to={`/runs/${run.id}`}>
            <b>Run {run.number}</b>
          </Link>
          {run.suite === OWN_SUITE && <OwnMark />}
          <ScheduleMarks run={run} />
        </Group>
        <Dim>
          {run.queuedBy} · {count(run.counts.total, 'case')} · about {formatLength(1000 * expectedSeconds)}
          {anyRig && ' · follows its device'}
        </Dim>
      </Box>
      <Box flex="2 1 340px">
        <Forecast run={run} /> <Dim>{run.reason}</Dim>
      </Box>
    </Group>
  );
}
