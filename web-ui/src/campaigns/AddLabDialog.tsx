import { Text, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { LabSelect } from '../labs/LabSelect';
import { FormDialog } from '../manage/FormDialog';
import { type Campaign, useAddLab } from './queries';

export function AddLabDialog({ campaign, onClose }: { campaign: Campaign; onClose: () => void }) {
  const [lab, setLab] = useState('');
  const [address, setAddress] = useInputState('');
  const add = useAddLab(campaign.id);
  return (
    <FormDialog
      title="Add a lab"
      answer="Add the lab"
      action={add}
      onSubmit={() => add.mutate({ lab, address }, { onSuccess: onClose })}
      onClose={onClose}
    >
      <Text size="sm">
        The lab gets the device in its register and sees this campaign. All of its work on this firmware then
        counts, and it cannot be taken off again.
      </Text>
      <LabSelect value={lab} onChange={setLab} />
      <Textarea
        label="Its address, for the report"
        required
        withAsterisk={false}
        rows={2}
        maxLength={500}
        value={address}
        onChange={setAddress}
      />
    </FormDialog>
  );
}
