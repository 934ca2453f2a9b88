import { Stack, TextInput, Textarea } from '@mantine/core';
import type { ChangeEvent } from 'react';
import { fieldError } from '../api/ApiError';
import type { Particulars } from './queries';

export const particularNames: Record<keyof Particulars, string> = {
  customerName: 'Customer’s name',
  customerAddress: 'Customer’s address',
  receivedOn: 'Date of receipt',
  itemCondition: 'Condition of the item',
  labAddress: 'Lab’s address',
  placeOfTesting: 'Place of testing',
  deviations: 'Deviations from the method',
  exclusions: 'Exclusions',
};

interface Props {
  value: Particulars;
  onChange: (value: Particulars) => void;
  error: Error | null;
}

export function ParticularsFields({ value, onChange, error }: Props) {
  const field = (key: keyof Particulars) => ({
    size: 'xs',
    label: particularNames[key],
    value: value[key] ?? '',
    error: fieldError(error, key),
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange({ ...value, [key]: event.currentTarget.value }),
  });
  const lines = { rows: 2, resize: 'vertical' } as const;
  return (
    <Stack gap="xs">
      <TextInput {...field('customerName')} maxLength={200} />
      <Textarea {...field('customerAddress')} {...lines} maxLength={500} />
      <TextInput {...field('receivedOn')} type="date" />
      <Textarea {...field('itemCondition')} {...lines} maxLength={2000} />
      <Textarea {...field('labAddress')} {...lines} maxLength={500} />
      <TextInput
        {...field('placeOfTesting')}
        description="Only if it is not the lab’s address."
        maxLength={500}
      />
      <Textarea {...field('deviations')} {...lines} placeholder="None" maxLength={4000} />
      <Textarea {...field('exclusions')} {...lines} placeholder="None" maxLength={4000} />
    </Stack>
  );
}
