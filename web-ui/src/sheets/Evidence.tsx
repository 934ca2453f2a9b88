import { Stack } from '@mantine/core';
import { AttachButtons } from '../files/AttachButtons';
import { FileList } from '../files/FileList';
import { Notice } from '../shared/Notice';
import { type SheetFile, useUpload } from './queries';

export const DRAFT_FOLDER = '/api/v1/sheet-files';

interface Props {
  device: string;
  files: SheetFile[];
  onChange: (change: (files: SheetFile[]) => SheetFile[]) => void;
}

/** The files of a draft or of one of its answers. */
export function Evidence({ device, files, onChange }: Props) {
  const upload = useUpload(device, (file) => onChange((before) => [...before, file]));
  return (
    <Stack gap="xs" align="flex-start">
      <AttachButtons small pending={upload.isPending} onChoose={upload.mutate} />
      {upload.error && <Notice tone="bad">{upload.error.message}</Notice>}
      <FileList
        files={files}
        folder={DRAFT_FOLDER}
        onRemove={(removed) => onChange((before) => before.filter(({ id }) => id !== removed))}
      />
    </Stack>
  );
}
