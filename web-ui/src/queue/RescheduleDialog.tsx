import { useState } from 'react';
import type { RunSummary } from '../api/types';
import { FormDialog } from '../manage/FormDialog';
import { useReschedule } from './queries';
import type { Schedule } from './schedule';
import { ScheduleFields } from './ScheduleFields';

export function RescheduleDialog({ run, onClose }: { run: RunSummary; onClose: () => void }) {
  const [schedule, setSchedule] = useState<Schedule>({
    priority: run.schedule.priority,
    notBefore: run.schedule.notBefore,
  });
  const reschedule = useReschedule(run.id);
  return (
    <FormDialog
      title={`Priority and start of run ${run.number}`}
      answer="Save"
      action={reschedule}
      onSubmit={() => reschedule.mutate(schedule, { onSuccess: onClose })}
      onClose={onClose}
    >
      <ScheduleFields value={schedule} onChange={setSchedule} lab={run.lab} error={null} />
    </FormDialog>
  );
}
