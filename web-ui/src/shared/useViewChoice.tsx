import { SegmentedControl } from '@mantine/core';
import { useUrlState } from './useUrlState';

/** A panel's views by their names in the address. The first is the usual one. */
export function useViewChoice(key: string, label: string, views: Record<string, string>) {
  const [params, change] = useUrlState();
  const [usual = ''] = Object.keys(views);
  const view = Object.keys(views).find((each) => each === params.get(key)) ?? usual;
  const control = (
    <SegmentedControl
      size="xs"
      aria-label={label}
      data={Object.entries(views).map(([value, word]) => ({ value, label: word }))}
      value={view}
      onChange={(chosen) => change({ [key]: chosen === usual ? null : chosen })}
    />
  );
  return [view, control] as const;
}
