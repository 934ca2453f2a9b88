import { NativeSelect } from '@mantine/core';

interface Props {
  label: string;
  /** The choice that filters nothing, such as "All rigs". */
  all: string;
  options: { value: string; label: string }[];
  value: string;
  onChange: (value: string) => void;
  w?: number;
}

export function FilterSelect({ label, all, options, value, onChange, w }: Props) {
  // An address may name a value that is not on offer. It still filters, so it must show.
  const known = value === '' || options.some((option) => option.value === value);
  return (
    <NativeSelect
      size="xs"
      w={w}
      aria-label={label}
      data={[{ value: '', label: all }, ...options, ...(known ? [] : [{ value, label: value }])]}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
