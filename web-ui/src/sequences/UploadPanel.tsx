import { Button, FileButton, Group, Stack } from '@mantine/core';
import { UploadIcon } from '@primer/octicons-react';
import { type DragEvent, useRef, useState } from 'react';
import { LabSelect } from '../labs/LabSelect';
import { useSession } from '../session/queries';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import dropZone from '../traces/Traces.module.css';
import { Mistake } from './Mistake';
import { MAX_FILES, useUploadSequences } from './queries';

export function UploadPanel() {
  const upload = useUploadSequences();
  const reset = useRef<() => void>(null);
  const [lab, setLab] = useState('');
  const [hovered, setHovered] = useState(false);
  const lacksLab = !useSession().data?.lab && lab === '';

  function send(files: File[]) {
    if (files.length > 0 && !upload.isPending) upload.mutate({ files, lab });
    // Or a file could not be chosen again once it is corrected.
    reset.current?.();
  }

  function drag(event: DragEvent) {
    event.preventDefault();
    setHovered(event.type === 'dragover');
    if (event.type === 'drop') send([...event.dataTransfer.files]);
  }

  return (
    <Panel title="Upload">
      <Stack gap="sm">
        <Group align="center" gap="md">
          <div
            className={dropZone.drop}
            data-hovered={hovered || undefined}
            onDragOver={drag}
            onDragLeave={drag}
            onDrop={drag}
          >
            <FileButton
              multiple
              resetRef={reset}
              onChange={send}
              inputProps={{ 'aria-label': 'Sequence files' }}
            >
              {({ onClick }) => (
                <Button
                  flex="none"
                  leftSection={<UploadIcon />}
                  loading={upload.isPending}
                  disabled={lacksLab}
                  onClick={onClick}
                >
                  Choose files
                </Button>
              )}
            </FileButton>
            <div>
              {lacksLab
                ? 'First choose the lab that is to keep them.'
                : 'Or drop them here. A file whose name is known becomes its next version.'}
              <Dim>
                Up to 256 KiB each. A lab has up to {MAX_FILES} files in use, with 512 KiB and 1,000 cases in
                all.
              </Dim>
            </div>
          </div>
          <LabSelect value={lab} onChange={setLab} />
        </Group>
        {upload.error && <Mistake error={upload.error} files={upload.variables.files} />}
        {upload.data && (
          <Notice tone={upload.data.some(({ remark }) => remark) ? 'open' : 'good'}>
            {upload.data.map(({ file, changed, remark }) => (
              <div key={file.id}>
                <b>{file.name}</b> {changed ? 'is stored as' : 'has the same text as'} version{' '}
                {file.newest.number}. {remark}
              </div>
            ))}
          </Notice>
        )}
      </Stack>
    </Panel>
  );
}
