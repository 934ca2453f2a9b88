import { Checkbox, Group, TextInput } from '@mantine/core';
import { useSetState } from '@mantine/hooks';
import { useState } from 'react';
import { LabSelect } from '../labs/LabSelect';
import { FormDialog } from '../manage/FormDialog';
import { type EquipmentItem, useSaveEquipment } from './queries';

const blank = {
  name: '',
  serial: '',
  needsCalibration: true,
  calibratedOn: null,
  dueOn: null,
  certificate: '',
  retired: false,
};

/** Adds a version to the item, or registers a new one. */
export function EquipmentDialog({ item, onClose }: { item?: EquipmentItem; onClose: () => void }) {
  // A refresh behind the dialog must not change which version counts as the one that was edited.
  const [edited] = useState(item);
  const [lab, setLab] = useState('');
  const [record, change] = useSetState({ ...(item?.particulars ?? blank), tag: item?.tag ?? '', note: '' });
  const save = useSaveEquipment(edited);
  const text = (key: 'tag' | 'name' | 'serial' | 'certificate' | 'note' | 'calibratedOn' | 'dueOn') => ({
    value: record[key] ?? '',
    withAsterisk: false,
    onChange: (event: { currentTarget: HTMLInputElement }) => change({ [key]: event.currentTarget.value }),
  });
  const dates = { calibratedOn: record.calibratedOn || null, dueOn: record.dueOn || null };
  return (
    <FormDialog
      title={item ? `Update ${item.tag}` : 'Register equipment'}
      answer={item ? 'Save' : 'Register'}
      action={save}
      onSubmit={() =>
        save.mutate({ lab: lab || null, record: { ...record, ...dates } }, { onSuccess: onClose })
      }
      onClose={onClose}
    >
      {!item && <LabSelect value={lab} onChange={setLab} />}
      {!item && (
        <TextInput
          label="Tag"
          description="What rig files call it, such as DMM-1. It cannot be changed."
          maxLength={60}
          required
          {...text('tag')}
        />
      )}
      <TextInput label="Maker and model" maxLength={200} required {...text('name')} />
      <TextInput label="Serial number" maxLength={100} required {...text('serial')} />
      <Checkbox
        label="Needs calibration"
        checked={record.needsCalibration}
        onChange={(event) => change({ needsCalibration: event.currentTarget.checked })}
      />
      {record.needsCalibration && (
        <>
          <Group grow gap="sm">
            <TextInput type="date" label="Calibrated on" {...text('calibratedOn')} />
            <TextInput type="date" label="Holds until" {...text('dueOn')} />
          </Group>
          <TextInput label="Number of the certificate" maxLength={200} {...text('certificate')} />
        </>
      )}
      {item && (
        <Checkbox
          label="Out of service"
          checked={record.retired}
          onChange={(event) => change({ retired: event.currentTarget.checked })}
        />
      )}
      <TextInput label="Note" maxLength={1000} {...text('note')} />
    </FormDialog>
  );
}
