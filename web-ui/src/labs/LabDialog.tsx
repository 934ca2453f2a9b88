import { NativeSelect, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { FormDialog } from '../manage/FormDialog';
import { type Lab, useSaveLab } from './queries';

/** Changes the lab, or creates one. */
export function LabDialog({ lab, onClose }: { lab?: Lab; onClose: () => void }) {
  const [id, setId] = useInputState(lab?.id ?? '');
  const [name, setName] = useInputState(lab?.name ?? '');
  const [timeZone, setTimeZone] = useInputState(
    lab?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone,
  );
  const save = useSaveLab(!lab);
  const zones = [...new Set(['UTC', timeZone, ...Intl.supportedValuesOf('timeZone')])].toSorted();
  return (
    <FormDialog
      title={lab ? `Change the lab ${lab.id}` : 'New lab'}
      answer={lab ? 'Save' : 'Create the lab'}
      action={save}
      onSubmit={() => save.mutate({ id: id.trim(), name: name.trim(), timeZone }, { onSuccess: onClose })}
      onClose={onClose}
    >
      <TextInput label="Name" maxLength={100} required withAsterisk={false} value={name} onChange={setName} />
      {!lab && (
        <TextInput
          label="Id"
          description="Lower-case letters, digits and hyphens. It begins the user name of each of the lab's people, and cannot be changed."
          maxLength={40}
          autoCapitalize="none"
          required
          withAsterisk={false}
          value={id}
          onChange={setId}
        />
      )}
      <NativeSelect
        label="Time zone"
        description="The calendar shows it beside the viewer's own."
        data={zones}
        value={timeZone}
        onChange={setTimeZone}
      />
    </FormDialog>
  );
}
