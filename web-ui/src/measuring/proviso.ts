import type { Quantity } from './types';

function isSet(value: string): boolean {
  return !/^(false|no|off|(0x)?0+)$/i.test(value.trim());
}

/** Whether it is demanded of a device. `valueOf` gives an item of its declaration, or that item's default. */
export function isDue({ onlyIf }: Pick<Quantity, 'onlyIf'>, valueOf: (item: string) => string): boolean {
  return (
    onlyIf?.some((all) => Object.entries(all).every(([item, set]) => isSet(valueOf(item)) === set)) ?? true
  );
}

export function describeProviso(onlyIf: NonNullable<Quantity['onlyIf']>): string {
  const words = (all: Record<string, boolean>) =>
    Object.entries(all)
      .map(([item, set]) => (set ? item : `not ${item}`))
      .join(' and ');
  return onlyIf.map(words).join(', or ');
}
