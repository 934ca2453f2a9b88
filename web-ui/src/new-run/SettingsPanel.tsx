import { Button, Group, Stack, TextInput } from '@mantine/core';
import { useDisclosure, useInputState } from '@mantine/hooks';
import { SearchIcon } from '@primer/octicons-react';
import { useState } from 'react';
import { fieldError } from '../api/ApiError';
import { SettingInput } from '../catalog/SettingInput';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import type { UrlChanges } from '../shared/useUrlState';
import { searchWords } from '../shared/words';
import { type DraftValue, EMPTIED } from './draft';

const SEARCHED_FROM = 8;

interface Props {
  title: string;
  values: DraftValue[];
  /** Where the values come from unless they are changed here. */
  source: string;
  /** The ids of those that show at first, beside the changed ones. */
  foremost?: ReadonlySet<string>;
  error: Error | null;
  onChange: (changes: UrlChanges) => void;
}

export function SettingsPanel({ title, values, source, foremost, error, onChange }: Props) {
  const [unfolded, { toggle }] = useDisclosure(false);
  // A field must not vanish under the cursor because its text passes through the usual value.
  const [touched, setTouched] = useState<string>();
  const changed = values.filter(({ value, usual }) => value !== usual);
  const [search, setSearch] = useInputState('');
  const few = values.filter(
    (each) => changed.includes(each) || each.key === touched || foremost?.has(each.setting.id),
  );
  const found = values.filter(({ setting: { id, title: label, description } }) =>
    searchWords(search).every((word) => `${id} ${label} ${description}`.toLowerCase().includes(word)),
  );
  const shown = unfolded ? found : few;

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
      {(unfolded || few.length < values.length) && (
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
        {unfolded && values.length > SEARCHED_FROM && (
          <TextInput
            size="xs"
            aria-label={`Search: ${title}`}
            placeholder="Search"
            leftSection={<SearchIcon size={14} />}
            value={search}
            onChange={setSearch}
            // Enter would otherwise queue the run.
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        )}
        {unfolded && found.length === 0 && <Dim>None matches.</Dim>}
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
