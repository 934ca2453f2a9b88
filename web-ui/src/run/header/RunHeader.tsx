import { Group, Title } from '@mantine/core';
import { Link, useSearchParams } from 'react-router';
import type { Run } from '../../api/types';
import { DeviceLink } from '../../devices/DeviceLink';
import { Forecast } from '../../queue/Forecast';
import { ScheduleMarks } from '../../queue/ScheduleMarks';
import { ResumedNotice } from '../../resume/ResumedNotice';
import { lookOfRun, nameOfRun } from '../../runs/runStates';
import { OWN_SUITE } from '../../sequences/own';
import { OwnMark } from '../../sequences/OwnMark';
import { Dim } from '../../shared/Dim';
import { Notice } from '../../shared/Notice';
import { Simulated } from '../../shared/Simulated';
import { Status } from '../../shared/Status';
import { Time } from '../../shared/Time';
import { formatDuration } from '../../shared/timeFormat';
import { withChanges } from '../../shared/useUrlState';
import { Tally } from '../../verdicts/Tally';
import { VerdictBar } from '../../verdicts/VerdictBar';
import type { Connection } from '../live/RunStream';
import { RunActions } from './RunActions';
import classes from './RunHeader.module.css';

interface Props {
  run: Run;
  connection: Connection;
  showsRecord: boolean;
}

export function RunHeader({ run, connection, showsRecord }: Props) {
  const [params] = useSearchParams();
  const look = lookOfRun(run);
  return (
    <header className={classes.header}>
      <Group justify="space-between" gap="xs">
        <Group gap="4px 10px">
          <Title order={1} fz="lg">
            {nameOfRun(run)}
          </Title>
          <output className={classes.state} aria-label="State of the run">
            <Status {...look} pill />
          </output>
          {run.simulated && <Simulated />}
          {run.suite === OWN_SUITE && <OwnMark />}
          <ScheduleMarks run={run} />
        </Group>
        <RunActions run={run} />
      </Group>
      <Dim>
        {run.declared ? <DeviceLink declared={run.declared} /> : run.device} · {run.queuedBy} ·{' '}
        <Time at={run.startedAt ?? run.queuedAt} />
        {run.startedAt && run.endedAt && ` · ${formatDuration(run.startedAt, run.endedAt)}`}
      </Dim>
      {run.reason && (
        <Notice tone={look.tone}>
          {run.reason} <Forecast run={run} />
        </Notice>
      )}
      {run.remarks.map((remark) => (
        <Notice key={remark} tone="open">
          {remark}
        </Notice>
      ))}
      {run.thinned && (
        <Notice tone="open">
          Retention thinned out this run’s trace on <Time at={run.thinned.at} />. Its results and steps stay,
          but its telegrams are gone, so its passes count in no campaign.
        </Notice>
      )}
      {run.attempt > 1 && <ResumedNotice run={run} />}
      {connection === 'lost' && (
        <Notice tone="open">
          The connection to the server is lost, so this page may be behind. It catches up by itself.
        </Notice>
      )}
      <Group justify="space-between" gap="0 16px">
        <nav className={classes.tabs} aria-label="Views of the run">
          <Link to={withChanges(params, { view: null })} aria-current={!showsRecord}>
            Cases and trace
          </Link>
          <Link to={withChanges(params, { view: 'record' })} aria-current={showsRecord}>
            Record
          </Link>
        </nav>
        <Group gap="sm">
          <Tally counts={run.counts} />
          <VerdictBar counts={run.counts} />
        </Group>
      </Group>
    </header>
  );
}
