import { Button, Stack } from '@mantine/core';
import { fieldError } from '../api/ApiError';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import type { UrlChanges } from '../shared/useUrlState';
import { type DraftValue, EMPTIED } from './draft';
import { SettingInput } from './SettingInput';

interface Props {
  title: string;
  values: DraftValue[];
  none: string;
  error: Error | null;
  onChange: (changes: UrlChanges) => void;
}

export function SettingsPanel({ title, values, none, error, onChange }: Props) {
  const changed = values.filter(({ value, usual }) => value !== usual);
  const reset = changed.length > 0 && (
    <Button
      size="compact-xs"
      variant="default"
      onClick={() => onChange(Object.fromEntries(changed.map(({ key }) => [key, null])))}
    >
      Reset {changed.length} changed
    </Button>
  );
  return (
    <Panel title={title} aside={reset}>
      <Stack gap="sm">
        {values.length === 0 && <Dim>{none}</Dim>}
        {values.map((each) => (
          <SettingInput
            key={each.key}
            draft={each}
            error={fieldError(error, each.key)}
            onChange={(value) => onChange({ [each.key]: value === each.usual ? null : value || EMPTIED })}
          />
        ))}
      </Stack>
    </Panel>
  );
}
