import { Button, FileButton, Group, Stack } from '@mantine/core';
import { DownloadIcon, UploadIcon } from '@primer/octicons-react';
import { useRef } from 'react';
import type { Catalog, Schemas } from '../api/types';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { count } from '../shared/words';
import { declarationText, type FormValues } from './declarationFile';
import { useReadDeclarationFile } from './queries';

interface Props {
  catalog: Catalog;
  values: FormValues;
  onImport: (file: Schemas['DeclarationFileView']) => void;
}

export function DeclarationFilePanel({ catalog, values, onImport }: Props) {
  const reading = useReadDeclarationFile();
  const reset = useRef<() => void>(null);

  function choose(file: File | null) {
    if (file) reading.mutate(file, { onSuccess: onImport });
    // Or the file could not be chosen again once it is mended.
    reset.current?.();
  }

  return (
    <Panel title="Declaration as a file">
      <Stack gap="sm">
        <Dim>
          Lines of “name = value”, or a table of two columns saved as CSV. An import only fills in this form.
        </Dim>
        <Group gap="xs">
          <FileButton resetRef={reset} onChange={choose} inputProps={{ 'aria-label': 'Declaration file' }}>
            {({ onClick }) => (
              <Button
                size="xs"
                variant="default"
                leftSection={<UploadIcon />}
                loading={reading.isPending}
                onClick={onClick}
              >
                Import
              </Button>
            )}
          </FileButton>
          <Button
            component="a"
            href={`data:text/plain;charset=utf-8,${encodeURIComponent(declarationText(catalog, values).replace(/\p{Cs}/gu, ''))}`}
            download="declaration.txt"
            size="xs"
            variant="default"
            leftSection={<DownloadIcon />}
          >
            Export
          </Button>
        </Group>
        {reading.error && <Notice tone="bad">Nothing was imported. {reading.error.message}</Notice>}
        {reading.data && <Imported file={reading.data} items={catalog.declaration.length} />}
      </Stack>
    </Panel>
  );
}

function Imported({ file, items }: { file: Schemas['DeclarationFileView']; items: number }) {
  const given = Object.keys(file.declaration).length;
  return (
    <Notice tone={file.notes.length > 0 ? 'open' : 'good'}>
      Imported {given} of {count(items, 'item')} and {count(Object.keys(file.parameters).length, 'parameter')}
      .{given < items && ' The other items are as they were.'} {file.notes.join(' ')}
    </Notice>
  );
}
