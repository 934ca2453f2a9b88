import { Button, Kbd } from '@mantine/core';
import type { Rig } from '../api/types';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import classes from './Calendar.module.css';
import type { Content } from './Lane';
import { inTheWay } from './slots';
import { formatInBoth, formatLength, spanOf } from './zonedTime';

/** Says in words what a drag or a key is about to do, or has done. */
export function EditingStatus(props: { rigs: Rig[]; content: Content }) {
  return (
    useMay().operate && (
      <div className={classes.status} aria-live="polite">
        <Message {...props} />
      </div>
    )
  );
}

function Message({ rigs, content: { editing, bookings, zones } }: { rigs: Rig[]; content: Content }) {
  const { draft, change, undo } = editing;
  if (draft) {
    const { slot } = draft;
    const other = inTheWay(slot, bookings, draft.booking?.id);
    return (
      <Notice tone={other ? 'bad' : 'active'}>
        <b>{rigs.find((rig) => rig.id === slot.rigId)?.name}</b>, {formatInBoth(slot, zones)},{' '}
        {formatLength(slot.to - slot.from)}.{other && ` The ${other.kind} of ${other.holder} is in the way.`}
      </Notice>
    );
  }
  if (change.error) return <Notice tone="bad">The booking stays as it was. {change.error.message}</Notice>;
  if (change.data && undo) {
    const button = (
      <Button size="compact-xs" variant="default" onClick={undo}>
        Undo
      </Button>
    );
    return (
      <Notice tone="good" action={button}>
        Saved: <b>{change.data.rig}</b>, {formatInBoth(spanOf(change.data), zones)}.
      </Notice>
    );
  }
  return (
    <Dim>
      Drag over free time to book. Drag a booking to move it, or its edge to extend it. On a booking, the
      arrow keys move it, <Kbd size="xs">Shift</Kbd> and an arrow move its end, and <Kbd size="xs">Enter</Kbd>{' '}
      saves. Marks under the bookings are runs.
    </Dim>
  );
}
