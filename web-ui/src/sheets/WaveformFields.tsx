import { Checkbox, Group, Stack, TextInput } from '@mantine/core';
import { UploadIcon } from '@primer/octicons-react';
import { ChooseFile } from '../files/ChooseFile';
import { FileList } from '../files/FileList';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { usePlot } from '../waveforms/queries';
import { NO_PLACE, WaveformView } from '../waveforms/WaveformView';
import type { Draft, Edit, TypedWaveform } from './draft';
import { DRAFT_FOLDER } from './Evidence';
import { type SheetFile, type SheetPreview, useUpload } from './queries';

interface Props {
  device: string;
  draft: Draft;
  preview: SheetPreview | undefined;
  edit: Edit;
}

export function WaveformFields({ device, draft: { waveform }, preview, edit }: Props) {
  const [, changeUrl] = useUrlState();
  const upload = useUpload(device, attach);

  function attach(file: SheetFile | null) {
    changeUrl(NO_PLACE);
    edit((before) => ({
      ...before,
      waveform: file && { sender: '', verticalUncertainty: '', ...before.waveform, file, channels: [] },
    }));
  }

  const aside = (
    <ChooseFile size="xs" leftSection={<UploadIcon />} loading={upload.isPending} onChoose={upload.mutate}>
      {waveform ? 'Replace the capture' : 'Import a capture'}
    </ChooseFile>
  );
  return (
    <Panel title="Waveform" aside={aside}>
      <Stack gap="sm">
        {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
        {waveform ? (
          <>
            <FileList files={[waveform.file]} folder={DRAFT_FOLDER} onRemove={() => attach(null)} />
            <Attached
              key={waveform.file.id}
              waveform={waveform}
              preview={preview}
              onChange={(change) =>
                edit((before) => ({
                  ...before,
                  waveform: before.waveform && { ...before.waveform, ...change },
                }))
              }
            />
          </>
        ) : (
          <Dim>
            The CSV export of an oscilloscope, or the VCD or CSV of a logic analyser, of up to 16 MiB.
            Busproof finds the pulses and takes the readings.
          </Dim>
        )}
      </Stack>
    </Panel>
  );
}

interface AttachedProps {
  waveform: TypedWaveform;
  preview: SheetPreview | undefined;
  onChange: (change: Partial<TypedWaveform>) => void;
}

function Attached({ waveform, preview, onChange }: AttachedProps) {
  const file = waveform.file.id;
  const capture = usePlot({ file, channels: [] });
  // The preview may still be that of the capture before.
  const judged = preview?.measured?.waveform?.file === file ? preview.measured : undefined;
  const problem = preview?.errors.find(({ field }) => field === 'waveform')?.detail ?? capture.error?.message;
  const channels = judged?.waveform?.channels ?? waveform.channels;
  return (
    <>
      {problem && <Notice tone="bad">{problem}</Notice>}
      {judged && preview?.verdict === 'inconclusive' && <Notice tone="open">{preview.reason}</Notice>}
      {capture.data && (
        <>
          <Group grow align="start">
            <Checkbox.Group
              size="xs"
              label="Channels"
              description="Needed only where several fit."
              value={waveform.channels}
              onChange={(chosen) => onChange({ channels: chosen.slice(-2) })}
            >
              <Group gap="xs" mt={10}>
                {capture.data.channels.map((name) => (
                  <Checkbox key={name} value={name} label={name} />
                ))}
              </Group>
            </Checkbox.Group>
            <TextInput
              size="xs"
              label="Address of the device"
              description="If others send in the capture too."
              maxLength={20}
              value={waveform.sender}
              onChange={(event) => onChange({ sender: event.currentTarget.value })}
            />
            <TextInput
              size="xs"
              label="Vertical uncertainty"
              description="Of oscilloscope and probe (k = 2)."
              placeholder="3 %"
              maxLength={100}
              value={waveform.verticalUncertainty}
              onChange={(event) => onChange({ verticalUncertainty: event.currentTarget.value })}
            />
          </Group>
          <WaveformView source={{ file, channels }} readings={judged?.readings ?? []} />
        </>
      )}
    </>
  );
}
