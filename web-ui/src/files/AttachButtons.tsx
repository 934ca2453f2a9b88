import { Group } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { DeviceCameraIcon, PaperclipIcon } from '@primer/octicons-react';
import { ChooseFile } from './ChooseFile';

interface Props {
  pending: boolean;
  small?: boolean;
  onChoose: (file: File) => void;
}

export function AttachButtons({ pending, small = false, onChoose }: Props) {
  // A desktop browser has no camera behind this button, only the same file dialog.
  const handheld = useMediaQuery('(any-pointer: coarse)');
  const shared = { loading: pending, onChoose, ...(small ? { size: 'xs' } : { h: 44 }) };
  return (
    <Group gap="sm">
      {handheld && (
        <ChooseFile {...shared} camera leftSection={<DeviceCameraIcon />}>
          Take a photo
        </ChooseFile>
      )}
      <ChooseFile {...shared} leftSection={<PaperclipIcon />}>
        Attach a file
      </ChooseFile>
    </Group>
  );
}
