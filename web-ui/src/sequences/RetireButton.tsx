import { useMay } from '../session/may';
import { ConfirmButton } from '../shared/ConfirmButton';
import { type SequenceFile, useChangeUse } from './queries';

export function RetireButton({ file }: { file: SequenceFile }) {
  const retire = useChangeUse(file.id, 'retire');
  const restore = useChangeUse(file.id, 'restore');
  if (!useMay().manage) return null;
  return file.retiredAt ? (
    <ConfirmButton
      key="restore"
      label="Use again"
      question="Use this file again?"
      answer="Use the file again"
      action={restore}
    >
      Version {file.newest.number} of {file.name} is checked against the lab’s other files, and can then be
      queued.
    </ConfirmButton>
  ) : (
    <ConfirmButton
      key="retire"
      label="Retire"
      question="Retire this file?"
      answer="Retire the file"
      action={retire}
    >
      The cases of {file.name} can no longer be queued. Its versions stay readable, and runs that wait still
      run.
    </ConfirmButton>
  );
}
