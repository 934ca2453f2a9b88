import { Switch } from '@mantine/core';
import { useUrlState } from '../../../shared/useUrlState';
import type { Trace } from '../../live/Trace';
import { isMonitor, lineOf } from './lineFrames';

/** Hides what the tester's interfaces say of the frames that the monitors show anyway. */
export function MonitorsOnly({ trace, checked }: { trace: Trace; checked: boolean }) {
  const [, change] = useUrlState();
  if (!checked && [...trace.ports].filter((port) => lineOf(port) && isMonitor(port)).length < 2) return null;
  return (
    <Switch
      size="xs"
      label="Monitors only"
      checked={checked}
      onChange={() => change({ monitors: checked ? null : 'only' })}
    />
  );
}
