import { useInterval } from '@mantine/hooks';
import { useState } from 'react';
import { Dim } from '../shared/Dim';
import { formatInstant, formatSeconds } from '../shared/timeFormat';

export function TimeLeft({ until }: { until: string }) {
  const [now, setNow] = useState(Date.now);
  useInterval(() => setNow(Date.now()), 1000, { autoInvoke: true });
  const seconds = (Date.parse(until) - now) / 1000;
  return (
    <Dim>
      <span role="timer" title={formatInstant(until)}>
        {seconds >= 1
          ? `The run goes on without an answer in ${formatSeconds(seconds)}`
          : 'The time is about up'}
      </span>
    </Dim>
  );
}
