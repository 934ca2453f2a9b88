import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { RunSummary } from '../api/types';
import { Forecast } from '../queue/Forecast';
import { ScheduleMarks } from '../queue/ScheduleMarks';
import { OWN_SUITE } from '../sequences/own';
import { OwnMark } from '../sequences/OwnMark';
import { Dim } from '../shared/Dim';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { formatDuration } from '../shared/timeFormat';
import { Tally } from '../verdicts/Tally';
import { VerdictBar } from '../verdicts/VerdictBar';
import classes from './RunRows.module.css';
import { lookOfRun, nameOfRun } from './runStates';

interface Props {
  runs: RunSummary[];
  detail?: (run: RunSummary) => ReactNode;
  action?: (run: RunSummary) => ReactNode;
}

export function RunRows({ runs, detail, action }: Props) {
  return (
    <ul className={classes.list}>
      {runs.map((run) => (
        <li key={run.id} className={classes.run} data-action={action && true}>
          <div>
            <Status {...lookOfRun(run)} />
          </div>
          <div>
            <Group gap="0 8px">
              <Link to={`/runs/${run.id}`} className={classes.name}>
                {nameOfRun(run)}
              </Link>
              {run.simulated && <Simulated />}
              {run.suite === OWN_SUITE && <OwnMark />}
              <ScheduleMarks run={run} />
            </Group>
            <Dim>
              {run.lab} · {run.queuedBy} · <Time at={run.queuedAt} />
              {run.startedAt && run.endedAt && ` · ${formatDuration(run.startedAt, run.endedAt)}`}
            </Dim>
            <Dim>
              {run.reason} <Forecast run={run} />
            </Dim>
          </div>
          <Stack gap={6}>
            <Tally counts={run.counts} />
            <VerdictBar counts={run.counts} />
          </Stack>
          {action && <div>{action(run)}</div>}
          {detail && <div className={classes.detail}>{detail(run)}</div>}
        </li>
      ))}
    </ul>
  );
}
