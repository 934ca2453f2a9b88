import { AlertIcon, CheckIcon, CircleIcon, DashIcon, PulseIcon, XIcon } from '@primer/octicons-react';
import type { Check, RunCase, Step } from '../../api/types';
import type { Look } from '../../shared/Status';
import { verdictLooks } from '../../verdicts/verdicts';

const running: Look = { icon: PulseIcon, word: 'Running', tone: 'active' };

export function lookOfCase({ verdict, startedAt }: RunCase): Look {
  if (verdict) return verdictLooks[verdict];
  return startedAt ? running : { icon: CircleIcon, word: 'Waiting', tone: 'quiet' };
}

export function lookOfCheck({ passed }: Check): Look {
  return passed
    ? { icon: CheckIcon, word: 'Met', tone: 'good' }
    : { icon: XIcon, word: 'Not met', tone: 'bad' };
}

export function lookOfStep(step: Step, { verdict }: RunCase): Look {
  if (step.checks.some(({ passed }) => !passed))
    return { icon: XIcon, word: 'A check was not met', tone: 'bad' };
  if (step.problem !== null) return { icon: AlertIcon, word: 'Not completed', tone: 'open' };
  if (step.endedAt) return { icon: CheckIcon, word: 'Completed', tone: 'good' };
  return verdict ? { icon: DashIcon, word: 'Cut off', tone: 'quiet' } : running;
}
