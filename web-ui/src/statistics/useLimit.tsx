import { Button } from '@mantine/core';
import { useUrlState } from '../shared/useUrlState';

const FEW = 8;
const MANY = 200;

/** How many rows a panel shows, and the button that changes it. */
export function useLimit(key: string) {
  const [params, change] = useUrlState();
  const many = params.get(key) === 'more';
  const button = (total = 0) =>
    total > FEW && (
      <Button size="compact-xs" variant="subtle" onClick={() => change({ [key]: many ? null : 'more' })}>
        {many ? 'Show fewer' : 'Show more'} ({Math.min(total, many ? MANY : FEW)} of{' '}
        {total.toLocaleString('en')} shown)
      </Button>
    );
  return [many ? MANY : FEW, button] as const;
}
