import { Button, type ButtonProps, FileButton } from '@mantine/core';
import { useRef } from 'react';

interface Props extends ButtonProps {
  /** Opens the camera of a tablet in place of the file dialog. */
  camera?: boolean;
  onChoose: (file: File) => void;
}

export function ChooseFile({ camera = false, onChoose, ...button }: Props) {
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
      {({ onClick }) => <Button variant="default" onClick={onClick} {...button} />}
    </FileButton>
  );
}
