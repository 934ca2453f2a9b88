import type { RunSummary } from '../api/types';
import { LabTime } from '../calendar/LabTime';
import { useNow } from '../calendar/useNow';
import { MINUTE, iso } from '../calendar/zonedTime';

/** When a waiting run should start, or a running one end. */
export function Forecast({ run }: { run: RunSummary }) {
  const now = useNow();
  const { expectedStart, expectedSeconds } = run.schedule;
  if (run.state === 'running' && run.startedAt) {
    const end = Date.parse(run.startedAt) + 1000 * expectedSeconds;
    return end < now - MINUTE ? (
      'Takes longer than expected.'
    ) : (
      <Should verb="end" time={end} lab={run.lab} now={now} />
    );
  }
  if (run.state !== 'queued') return null;
  return expectedStart ? (
    <Should verb="start" time={Date.parse(expectedStart)} lab={run.lab} now={now} />
  ) : (
    'Its start is not yet known.'
  );
}

function Should({ verb, time, lab, now }: { verb: string; time: number; lab: string; now: number }) {
  if (time < now + MINUTE) return `Should ${verb} any moment.`;
  return (
    <>
      Should {verb} at <LabTime at={iso(time)} lab={lab} />.
    </>
  );
}
