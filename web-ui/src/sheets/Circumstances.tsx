import { Checkbox, NativeSelect, Stack, Textarea, TextInput } from '@mantine/core';
import { Panel } from '../shared/Panel';
import type { Draft, Edit } from './draft';
import { Evidence } from './Evidence';
import type { SheetPreview } from './queries';

const rules = [
  { value: 'guard-band', label: 'Guard-banded acceptance' },
  { value: 'simple', label: 'Simple acceptance' },
] as const;

interface Props {
  device: string;
  measures: boolean;
  draft: Draft;
  preview: SheetPreview | undefined;
  edit: Edit;
}

/** What holds for a sheet as a whole. */
export function Circumstances({ device, measures, draft, preview, edit }: Props) {
  const set = (change: Partial<Draft>) => edit((before) => ({ ...before, ...change }));
  return (
    <Panel title="The work">
      <Stack gap="sm">
        {measures && (
          <NativeSelect
            size="xs"
            label="Decision rule"
            description={preview?.measured?.statement}
            inputWrapperOrder={['label', 'input', 'description']}
            data={rules}
            value={draft.decisionRule ?? preview?.measured?.decisionRule ?? 'guard-band'}
            onChange={({ currentTarget }) =>
              set({ decisionRule: rules.find(({ value }) => value === currentTarget.value)?.value ?? null })
            }
          />
        )}
        <TextInput
          size="xs"
          type="date"
          label="Done on"
          description="Today, if left empty. Calibrations are held against this day."
          value={draft.performedOn}
          onChange={(event) => set({ performedOn: event.currentTarget.value })}
        />
        <Textarea
          size="xs"
          label="Note"
          rows={3}
          maxLength={4000}
          value={draft.note}
          onChange={(event) => set({ note: event.currentTarget.value })}
        />
        <Evidence
          device={device}
          files={draft.files}
          onChange={(change) => edit((before) => ({ ...before, files: change(before.files) }))}
        />
        <Checkbox
          size="xs"
          label="Simulated or for training: it cannot back a certificate"
          checked={draft.simulated}
          onChange={(event) => set({ simulated: event.currentTarget.checked })}
        />
      </Stack>
    </Panel>
  );
}
