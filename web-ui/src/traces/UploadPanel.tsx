import { Button, FileButton, Group, NativeSelect, Stack } from '@mantine/core';
import { UploadIcon } from '@primer/octicons-react';
import { type DragEvent, useRef, useState } from 'react';
import { useNavigate } from 'react-router';
import { LabSelect } from '../labs/LabSelect';
import { useSession } from '../session/queries';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { layers } from './names';
import { MAX_FILE_MIB, useUploadTrace } from './queries';
import classes from './Traces.module.css';

export function UploadPanel() {
  const navigate = useNavigate();
  const upload = useUploadTrace();
  const reset = useRef<() => void>(null);
  const [lab, setLab] = useState('');
  const [layer, setLayer] = useState('');
  const [hovered, setHovered] = useState(false);
  const lacksLab = !useSession().data?.lab && lab === '';

  function send(file: File | null | undefined) {
    if (file && !upload.isPending)
      upload.mutate({ file, lab, layer }, { onSuccess: ({ id }) => navigate(`/traces/${id}`) });
    // Or the same file could not be chosen again, with another layer.
    reset.current?.();
  }

  function drag(event: DragEvent) {
    event.preventDefault();
    setHovered(event.type === 'dragover');
    if (event.type === 'drop') send(event.dataTransfer.files[0]);
  }

  return (
    <Panel title="Analyse a trace">
      <Stack gap="sm">
        <Group align="center" gap="md">
          <div
            className={classes.drop}
            data-hovered={hovered || undefined}
            onDragOver={drag}
            onDragLeave={drag}
            onDrop={drag}
          >
            <FileButton resetRef={reset} onChange={send} inputProps={{ 'aria-label': 'Trace file' }}>
              {({ onClick }) => (
                <Button
                  flex="none"
                  leftSection={<UploadIcon />}
                  loading={upload.isPending}
                  disabled={lacksLab}
                  onClick={onClick}
                >
                  Choose a file
                </Button>
              )}
            </FileButton>
            <div>
              {lacksLab ? 'First choose the lab that is to keep it.' : 'Or drop it here.'}
              <Dim>
                pcap, pcapng, ETS monitor XML or lines of hex, also packed with gzip. Up to {MAX_FILE_MIB} MiB
                and 250,000 telegrams.
              </Dim>
            </div>
          </div>
          <LabSelect value={lab} onChange={setLab} />
          <NativeSelect
            label="Layer of lines of hex"
            data={[{ value: '', label: 'Recognise it' }, ...layers]}
            value={layer}
            onChange={(event) => setLayer(event.currentTarget.value)}
          />
        </Group>
        {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
      </Stack>
    </Panel>
  );
}
