import { Button, Group, TextInput } from '@mantine/core';
import { DownloadIcon, UploadIcon } from '@primer/octicons-react';
import { ChooseFile } from '../files/ChooseFile';
import { FileList } from '../files/FileList';
import classes from '../measuring/Measuring.module.css';
import { QuantityName } from '../measuring/QuantityName';
import { ReadingValue } from '../measuring/ReadingValue';
import { Standing } from '../measuring/Standing';
import type { Quantity } from '../measuring/types';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { type Draft, type Edit, readingIn, withImport, withReading } from './draft';
import { DRAFT_FOLDER } from './Evidence';
import { problemWith } from './problemWith';
import { type SheetPreview, type Subject, useImport } from './queries';

interface Props {
  subject: Subject;
  quantities: Quantity[];
  draft: Draft;
  preview: SheetPreview | undefined;
  edit: Edit;
}

export function ReadingFields({ subject, quantities, draft, preview, edit }: Props) {
  const importing = useImport(subject, (imported) => edit((before) => withImport(before, imported)));
  const template = new URLSearchParams({ case: subject.case, version: subject.catalogVersion });
  const aside = (
    <Group gap="xs">
      <Button
        component="a"
        href={`/api/v1/sheets/template?${template}`}
        download
        size="xs"
        variant="default"
        leftSection={<DownloadIcon />}
      >
        Template
      </Button>
      <ChooseFile
        size="xs"
        leftSection={<UploadIcon />}
        loading={importing.isPending}
        onChoose={importing.mutate}
      >
        Import CSV
      </ChooseFile>
    </Group>
  );
  return (
    <Panel title="Readings" aside={aside} flush>
      <div className={classes.rows}>
        {quantities.map((quantity) => (
          <ReadingRow key={quantity.id} quantity={quantity} draft={draft} preview={preview} edit={edit} />
        ))}
        <div className={classes.foot}>
          {importing.error && <Notice tone="bad">{importing.error.message}</Notice>}
          {draft.readingsFile && (
            <FileList
              files={[draft.readingsFile]}
              folder={DRAFT_FOLDER}
              onRemove={() => edit((before) => ({ ...before, readingsFile: null }))}
            />
          )}
          <Dim>
            A value may have a unit of its own, as in 10200 µA. The uncertainty is the expanded one (k = 2),
            as 0.05 or as 0.5 % + 2 µA.
          </Dim>
        </div>
      </div>
    </Panel>
  );
}

function ReadingRow({
  quantity,
  draft,
  preview,
  edit,
}: { quantity: Quantity } & Omit<Props, 'subject' | 'quantities'>) {
  const typed = readingIn(draft, quantity.id);
  const judged = preview?.measured?.readings.find((reading) => reading.quantity.id === quantity.id);
  // A value that was typed before the capture came stays in sight, with the server's objection.
  const captured = draft.waveform && quantity.feature && typed.value.trim() === '' && judged;
  const field = (part: 'value' | 'uncertainty', label: string) => ({
    size: 'xs',
    'aria-label': `${label} of ${quantity.title}`,
    placeholder: label,
    maxLength: 100,
    autoComplete: 'off',
    value: typed[part],
    // An uncertainty without a unit has that of the value.
    rightSection: !/[a-df-zµμΩ%]/i.test(typed.value + typed[part]) && <Dim>{quantity.unit}</Dim>,
    rightSectionWidth: 34,
    error: problemWith(preview, `readings.${quantity.id}.${part}`),
    onChange: ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) =>
      edit((before) => withReading(before, quantity.id, { [part]: value })),
  });
  return (
    <div className={classes.row} role="group" aria-label={quantity.title}>
      <QuantityName quantity={quantity} />
      {captured ? (
        <ReadingValue reading={captured} />
      ) : (
        <div className={classes.fields}>
          <TextInput {...field('value', 'Value')} />
          <TextInput {...field('uncertainty', 'Uncertainty')} leftSection="±" placeholder="U, k = 2" />
        </div>
      )}
      <Standing reading={judged} />
    </div>
  );
}
