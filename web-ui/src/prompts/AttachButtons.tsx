import { Button, FileButton, Group } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { DeviceCameraIcon, PaperclipIcon } from '@primer/octicons-react';
import { type ReactNode, useRef } from 'react';

interface Props {
  pending: boolean;
  onChoose: (file: File) => void;
}

export function AttachButtons(props: Props) {
  // A desktop browser has no camera behind this button, only the same file dialog.
  const handheld = useMediaQuery('(any-pointer: coarse)');
  return (
    <Group gap="sm">
      {handheld && <Chooser {...props} camera icon={<DeviceCameraIcon />} label="Take a photo" />}
      <Chooser {...props} camera={false} icon={<PaperclipIcon />} label="Attach a file" />
    </Group>
  );
}

function Chooser({
  pending,
  onChoose,
  camera,
  icon,
  label,
}: Props & { camera: boolean; icon: ReactNode; label: string }) {
  const reset = useRef<() => void>(null);

  function choose(file: File | null) {
    if (file) onChoose(file);
    // Or the same file could not be chosen again after a failed upload.
    reset.current?.();
  }

  return (
    <FileButton
      resetRef={reset}
      onChange={choose}
      {...(camera && { accept: 'image/*', capture: 'environment' })}
    >
      {({ onClick }) => (
        <Button h={44} variant="default" leftSection={icon} loading={pending} onClick={onClick}>
          {label}
        </Button>
      )}
    </FileButton>
  );
}
