import { Group, TextInput } from '@mantine/core';

interface Props {
  from: string;
  to: string;
  onChange: (change: { from: string } | { to: string }) => void;
}

export function DayRange({ from, to, onChange }: Props) {
  return (
    <Group gap={6} wrap="nowrap">
      <TextInput
        type="date"
        size="xs"
        aria-label="First day"
        value={from}
        onChange={(event) => onChange({ from: event.currentTarget.value })}
      />
      –
      <TextInput
        type="date"
        size="xs"
        aria-label="Last day"
        value={to}
        onChange={(event) => onChange({ to: event.currentTarget.value })}
      />
    </Group>
  );
}
