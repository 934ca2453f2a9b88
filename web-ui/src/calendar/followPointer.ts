import type { PointerEvent as ReactPointerEvent } from 'react';
import type { Point } from './slots';

/** A hand that taps or clicks is never quite still. */
const SLACK_PX = 5;

interface Follower {
  onDrag: (start: Point, present: Point) => void;
  onDrop: (start: Point, end: Point) => void;

  /** The key Escape, or the browser has taken the touch for scrolling. */
  onAbort: () => void;
}

export function pointIn(lane: HTMLElement, x: number): Point {
  const { left, width } = lane.getBoundingClientRect();
  const from = Number(lane.dataset.from);
  const share = Math.min(Math.max(x - left, 0), width - 1) / width;
  return { rigId: lane.dataset.rig ?? '', time: Math.round(from + share * (Number(lane.dataset.to) - from)) };
}

/** All lanes have the same edges, so only the height decides. Between two lanes, the last one stays. */
function laneAt(y: number, last: HTMLElement): HTMLElement {
  const { left, width } = last.getBoundingClientRect();
  return document.elementFromPoint(left + width / 2, y)?.closest<HTMLElement>('[data-rig]') ?? last;
}

/** Follows a mouse, pen or finger from where it went down in a lane, across rigs and days, until it is lifted. A tap is no drag. */
export function followPointer(down: ReactPointerEvent<HTMLElement>, follower: Follower) {
  const first = down.currentTarget.closest<HTMLElement>('[data-rig]');
  if (!first || !down.isPrimary || down.button !== 0) return;
  const start = pointIn(first, down.clientX);
  const listening = new AbortController();
  const { signal } = listening;
  let lane = first;
  let present: Point | undefined;

  function move({ clientX, clientY, pointerId }: PointerEvent) {
    if (pointerId !== down.pointerId) return;
    if (!present && Math.hypot(clientX - down.clientX, clientY - down.clientY) < SLACK_PX) return;
    lane = laneAt(clientY, lane);
    present = pointIn(lane, clientX);
    follower.onDrag(start, present);
  }

  function lift({ pointerId }: PointerEvent) {
    if (pointerId !== down.pointerId) return;
    listening.abort();
    if (present) follower.onDrop(start, present);
  }

  function abort() {
    listening.abort();
    follower.onAbort();
  }

  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', lift, { signal });
  addEventListener('pointercancel', abort, { signal });
  addEventListener('keydown', (event) => event.key === 'Escape' && abort(), { signal });
}
