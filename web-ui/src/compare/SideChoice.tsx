import { Group, NativeSelect } from '@mantine/core';
import { useUrlState } from '../shared/useUrlState';
import { SwapButton } from './SwapButton';

interface Props {
  left: string;
  right: string;
  options: { value: string; label: string }[];
  /** Those for the right side, if they are fewer. */
  rightOptions?: { value: string; label: string }[];
}

export function SideChoice({ left, right, options, rightOptions = options }: Props) {
  const [, change] = useUrlState();
  const select = (name: string, side: 'left' | 'right', data: Props['options']) => (
    <NativeSelect
      size="xs"
      aria-label={`Side ${name}`}
      leftSection={<b>{name}</b>}
      data={data}
      value={side === 'left' ? left : right}
      onChange={(event) =>
        change({ left, right, [side]: event.currentTarget.value, case: null, difference: null })
      }
    />
  );
  return (
    <Group gap="xs">
      {select('A', 'left', options)}
      {select('B', 'right', rightOptions)}
      <SwapButton left={left} right={right} />
    </Group>
  );
}
