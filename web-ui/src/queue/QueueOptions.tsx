import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { scheduleOf } from './schedule';
import { ScheduleFields } from './ScheduleFields';

/** The priority and the earliest start in the form for a new run. */
export function QueueOptions({ lab, error }: { lab: string | undefined; error: Error | null }) {
  const [params, change] = useUrlState();
  return (
    <Panel title="Place in the queue">
      <ScheduleFields
        lab={lab}
        error={error}
        value={scheduleOf(params)}
        onChange={({ priority, notBefore }) =>
          change({ priority: priority === 'normal' ? null : priority, notBefore })
        }
      />
    </Panel>
  );
}
