import { formatSeconds } from '../shared/timeFormat';

type Seconds = number | null | undefined;

/** A range of waits in the queue. */
export function describeWaits(atLeast: Seconds, under: Seconds): string {
  if (under == null) return atLeast ? `Waited ${formatSeconds(atLeast)} or more` : 'Started';
  return `Waited ${atLeast ? `${formatSeconds(atLeast)} to ` : ''}under ${formatSeconds(under)}`;
}
