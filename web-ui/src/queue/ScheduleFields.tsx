import { NativeSelect, Stack } from '@mantine/core';
import { fieldError } from '../api/ApiError';
import { useLabZone } from '../calendar/queries';
import { ZonedTimeInput } from '../calendar/ZonedTimeInput';
import { iso, viewerZone } from '../calendar/zonedTime';
import { useMay } from '../session/may';
import { priorities, priorityWords, type Schedule } from './schedule';

interface Props {
  value: Schedule;
  onChange: (value: Schedule) => void;
  lab: string | undefined;
  error: Error | null;
}

export function ScheduleFields({ value, onChange, lab, error }: Props) {
  const { manage } = useMay();
  const main = viewerZone();
  const other = useLabZone(lab) ?? main;
  return (
    <Stack gap="sm">
      <NativeSelect
        size="xs"
        label="Priority"
        description={`Users take turns within a priority.${manage ? '' : ' Only a manager can choose High.'}`}
        inputWrapperOrder={['label', 'input', 'description']}
        data={priorities.map((each) => ({
          value: each,
          label: priorityWords[each],
          disabled: each === 'high' && !manage,
        }))}
        value={value.priority}
        onChange={(event) =>
          onChange({ ...value, priority: priorities[event.currentTarget.selectedIndex] ?? 'normal' })
        }
      />
      <ZonedTimeInput
        label="Not before"
        hint="Left empty, the run starts as soon as it can."
        zones={{ main, other }}
        error={fieldError(error, 'notBefore')}
        value={value.notBefore === null ? null : Date.parse(value.notBefore)}
        onChange={(time) => onChange({ ...value, notBefore: time === null ? null : iso(time) })}
      />
    </Stack>
  );
}
