import { NativeSelect } from '@mantine/core';
import { useRigs } from '../rigs/queries';
import { nameOf } from './declared';
import { usePlacedDevices } from './queries';

interface Props {
  lab: string;
  /** The device to be placed, if it exists already. */
  device?: string;
  value: string;
  onChange: (rig: string) => void;
}

export function RigSelect({ lab, device, value, onChange }: Props) {
  const rigs = useRigs();
  const others = usePlacedDevices().data?.items.filter(({ id }) => id !== device);
  const options = (rigs.data ?? [])
    .filter((rig) => rig.lab === lab)
    .map(({ id, name }) => {
      const held = others?.find(({ rig }) => rig?.id === id);
      return {
        value: id,
        label: held ? `${name} (holds ${nameOf(held.declared)})` : name,
        disabled: held !== undefined,
      };
    });
  return (
    <NativeSelect
      label="Rig"
      description="Runs on this rig are recorded against the device."
      error={rigs.error?.message}
      data={[{ value: '', label: 'None' }, ...options]}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
