import { AlertIcon, ChecklistIcon, ClockIcon, PulseIcon, StopIcon } from '@primer/octicons-react';
import type { RunState, RunSummary } from '../api/types';
import type { Look } from '../shared/Status';

// "Finished" is never green: it says nothing about the verdicts.
export const runStateLooks: Record<RunState, Look> = {
  queued: { icon: ClockIcon, word: 'Queued', tone: 'open' },
  running: { icon: PulseIcon, word: 'Running', tone: 'active' },
  finished: { icon: ChecklistIcon, word: 'Finished', tone: 'quiet' },
  cancelled: { icon: StopIcon, word: 'Cancelled', tone: 'quiet' },
  interrupted: { icon: AlertIcon, word: 'Interrupted', tone: 'broken' },
};

export const runStates: RunState[] = ['queued', 'running', 'finished', 'cancelled', 'interrupted'];

export function isActive(run: RunSummary): boolean {
  return run.state === 'queued' || run.state === 'running';
}

export function lookOfRun(run: RunSummary): Look {
  const look = runStateLooks[run.state];
  return isActive(run) && run.cancelRequested ? { ...look, word: 'Cancelling' } : look;
}

/** A run that takes any rig has one only once it has started. */
export function nameOfRun(run: RunSummary): string {
  return `Run ${run.number} on ${run.schedule.anyRig && run.startedAt === null ? 'any rig' : run.rig}`;
}
