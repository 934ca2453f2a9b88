import { NativeSelect } from '@mantine/core';
import { type Device, useCustomers } from './queries';

interface Props {
  lab: string;
  /** Stays on offer even if the account has been disabled since. */
  present?: Device['customer'];
  value: string;
  onChange: (customer: string) => void;
}

export function CustomerSelect({ lab, present, value, onChange }: Props) {
  const { data = [], error } = useCustomers(lab);
  const customers = present && !data.some(({ id }) => id === present.id) ? [present, ...data] : data;
  return (
    <NativeSelect
      label="Customer"
      description="Sees this device and all of its runs."
      error={error?.message}
      data={[{ value: '', label: 'None' }, ...customers.map(({ id, name }) => ({ value: id, label: name }))]}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
