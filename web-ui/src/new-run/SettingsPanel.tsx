import { Button, Group, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState } from 'react';
import { fieldError } from '../api/ApiError';
import { SettingInput } from '../catalog/SettingInput';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import type { UrlChanges } from '../shared/useUrlState';
import { type DraftValue, EMPTIED } from './draft';

interface Props {
  title: string;
  values: DraftValue[];
  /** Where the values come from unless they are changed here. */
  source: string;
  /** Shows only the changed values at first. */
  folded: boolean;
  error: Error | null;
  onChange: (changes: UrlChanges) => void;
}

export function SettingsPanel({ title, values, source, folded, error, onChange }: Props) {
  const [unfolded, { toggle }] = useDisclosure(false);
  // A field must not vanish under the cursor because its text passes through the usual value.
  const [touched, setTouched] = useState<string>();
  const changed = values.filter(({ value, usual }) => value !== usual);
  const shown =
    folded && !unfolded ? values.filter((each) => changed.includes(each) || each.key === touched) : values;

  function edit({ key, usual }: DraftValue, value: string) {
    setTouched(key);
    onChange({ [key]: value === usual ? null : value || EMPTIED });
  }

  const aside = (
    <Group gap="xs">
      {changed.length > 0 && (
        <Button
          size="compact-xs"
          variant="default"
          onClick={() => onChange(Object.fromEntries(changed.map(({ key }) => [key, null])))}
        >
          Reset {changed.length} changed
        </Button>
      )}
      {folded && values.length > 0 && (
        <Button size="compact-xs" variant="default" aria-expanded={unfolded} onClick={toggle}>
          {unfolded ? 'Show fewer' : `Show all ${values.length}`}
        </Button>
      )}
    </Group>
  );
  return (
    <Panel title={title} aside={aside}>
      <Stack gap="sm">
        <Dim>
          {values.length === 0
            ? 'The chosen cases need none.'
            : `${source} A change here holds for this run only.`}
        </Dim>
        {shown.map((each) => (
          <SettingInput
            key={each.key}
            setting={each.setting}
            value={each.value}
            note={each.value !== each.usual && `Changed from ${each.usual}.`}
            error={fieldError(error, each.key)}
            onChange={(value) => edit(each, value)}
          />
        ))}
      </Stack>
    </Panel>
  );
}
