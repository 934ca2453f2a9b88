import { FilterSelect } from '../shared/FilterSelect';
import { nameOf } from './declared';
import { useDevices } from './queries';

export function DeviceFilter({ value, onChange }: { value: string; onChange: (device: string) => void }) {
  const devices = useDevices({ limit: 500 }).data?.items ?? [];
  if (devices.length === 0 && value === '') return null;
  const options = devices.map(({ id, declared }) => ({
    value: id,
    label: `${nameOf(declared)} (${declared.serial})`,
  }));
  return (
    <FilterSelect
      label="Device"
      all="Any device"
      w={160}
      options={options}
      value={value}
      onChange={onChange}
    />
  );
}
