import { useRef, useState, type KeyboardEvent, type MouseEvent, type PointerEvent } from 'react';
import type { Booking, Rig } from '../api/types';
import { followPointer } from './followPointer';
import { useChangeBooking } from './queries';
import {
  afterKey,
  drawn,
  sameSlot,
  shifted,
  slotOf,
  suggested,
  type Grip,
  type Point,
  type Slot,
} from './slots';
import { iso } from './zonedTime';

/** Where a booking, or a new one, would be if the drag ended now. */
export interface Draft {
  slot: Slot;
  booking?: Booking;
}

interface Options {
  rigs: Rig[];
  bookings: Booking[];
  onNew: (slot: Slot) => void;
  onOpen: (booking: Booking) => void;
}

export type Editing = ReturnType<typeof useEditing>;

/** Booking, moving and extending by pointer and by keys. */
export function useEditing({ rigs, bookings, onNew, onOpen }: Options) {
  const [draft, setDraft] = useState<Draft>();
  /** The booking as it was before the last change. */
  const [undoable, setUndoable] = useState<Booking>();
  const change = useChangeBooking();
  const dragged = useRef(false);
  const drop = () => setDraft(undefined);

  function save(booking: Booking, slot: Slot) {
    const old = slotOf(booking);
    if (sameSlot(slot, old)) return drop();
    setDraft({ slot, booking });
    // Only what has changed is sent, so that it undoes nobody else's change.
    const request = {
      id: booking.id,
      rig: slot.rigId === old.rigId ? null : rigs.find((rig) => rig.id === slot.rigId)?.name,
      from: slot.from === old.from ? null : iso(slot.from),
      to: slot.to === old.to ? null : iso(slot.to),
    };
    change.mutate(request, { onSuccess: () => setUndoable(booking), onSettled: drop });
  }

  function propose(slot: Slot) {
    drop();
    change.reset();
    if (slot.to > Date.now()) onNew(slot);
  }

  function follow(
    event: PointerEvent<HTMLElement>,
    slotAt: (start: Point, end: Point) => Slot,
    booking?: Booking,
  ) {
    followPointer(event, {
      onDrag: (start, present) => {
        dragged.current = true;
        setDraft({ booking, slot: slotAt(start, present) });
      },
      onDrop: (start, end) => (booking ? save(booking, slotAt(start, end)) : propose(slotAt(start, end))),
      onAbort: drop,
    });
  }

  function press(event: KeyboardEvent, booking: Booking) {
    const own = draft?.booking?.id === booking.id ? draft.slot : undefined;
    const begun = Date.parse(booking.from) < Date.now();
    const next = afterKey(
      own ?? slotOf(booking),
      event,
      rigs.map((rig) => rig.id),
      begun,
    );
    if (change.isPending || event.altKey) return;
    if (next) setDraft({ booking, slot: next });
    else if (own && event.key === 'Enter') save(booking, own);
    else if (own && event.key === 'Escape') drop();
    else return;
    event.preventDefault();
  }

  /** A drag with a mouse ends in a click too. A click by key has no count. */
  const isTap = (event: MouseEvent) => event.detail === 0 || !dragged.current;

  const changed = change.data;
  return {
    draft,
    change,
    undo: undoable && changed && (() => save(changed, slotOf(undoable))),
    begin: () => (dragged.current = false),
    draw: (event: PointerEvent<HTMLElement>) => follow(event, (start, end) => drawn(start, end.time)),
    drag: (event: PointerEvent<HTMLElement>, booking: Booking, grip: Grip) =>
      follow(
        event,
        (start, end) => shifted(slotOf(booking), grip, end.time - start.time, end.rigId),
        booking,
      ),
    press,
    leave: () => !change.isPending && drop(),
    isTap,
    suggest: (point: Point) => propose(suggested(point, bookings)),
    open: (event: MouseEvent, booking: Booking) => isTap(event) && onOpen(booking),
  };
}
