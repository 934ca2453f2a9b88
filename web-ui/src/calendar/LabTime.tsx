import { useLabZone } from './queries';
import { useNow } from './useNow';
import { differ, formatMoment, viewerZone } from './zonedTime';

/** A moment to the minute, in the viewer's zone and, where that differs, in the lab's. */
export function LabTime({ at, lab }: { at: string; lab: string }) {
  const now = useNow();
  const time = Date.parse(at);
  const main = viewerZone();
  const other = useLabZone(lab) ?? main;
  return (
    <time dateTime={at}>
      {formatMoment(time, main, now)}
      {differ({ main, other }, { from: time, to: time }) && ` (${formatMoment(time, other, now)} in the lab)`}
    </time>
  );
}
