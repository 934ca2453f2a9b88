import { Group, Radio, Stack, TextInput } from '@mantine/core';
import { useState } from 'react';
import { differ, formatMoment, isDate, localText, momentsAt, type Zones } from './zonedTime';

interface Props {
  label: string;
  value: number | null;
  onChange: (value: number | null) => void;
  zones: Zones;
  required?: boolean;
  disabled?: boolean;
  error?: string;
  /** Shown while it is empty. */
  hint?: string;
}

function faultOf(text: string, zone: string): string {
  if (text === '' || momentsAt(text, zone).length > 0) return '';
  return isDate(text.slice(0, 10)) ? `The clocks in ${zone} skip this time.` : 'This date is out of range.';
}

/** The browser's own picker, which knows no zones, for a time in one. */
export function ZonedTimeInput({ label, value, onChange, zones, required, disabled, error, hint }: Props) {
  // A time that does not exist has no value, and must stay in the field all the same.
  const [typed, setTyped] = useState('');
  const text = value === null ? typed : localText(value, zones.main);
  const moments = momentsAt(text, zones.main);
  const fault = faultOf(text, zones.main);
  const elsewhere = value !== null && differ(zones, { from: value, to: value });

  function type(entered: string) {
    setTyped(entered);
    onChange(momentsAt(entered, zones.main)[0] ?? null);
  }

  return (
    <Stack gap={6}>
      <TextInput
        ref={(input) => input?.setCustomValidity(fault)}
        type="datetime-local"
        size="xs"
        label={`${label} (${zones.main})`}
        description={
          elsewhere ? `${formatMoment(value, zones.other)} in ${zones.other}` : value === null && hint
        }
        inputWrapperOrder={['label', 'input', 'description', 'error']}
        required={required}
        withAsterisk={false}
        disabled={disabled}
        value={text}
        error={fault || error}
        onChange={(event) => type(event.currentTarget.value)}
      />
      {moments.length > 1 && !disabled && (
        <Radio.Group
          size="xs"
          label="The clocks show this time twice"
          value={String(value)}
          onChange={(chosen) => onChange(Number(chosen))}
        >
          <Group gap="sm" mt={4}>
            {moments.map((moment) => (
              <Radio key={moment} value={String(moment)} label={formatMoment(moment, zones.main, moment)} />
            ))}
          </Group>
        </Radio.Group>
      )}
    </Stack>
  );
}
