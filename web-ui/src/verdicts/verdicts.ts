import {
  AlertFillIcon,
  CheckCircleFillIcon,
  CircleSlashIcon,
  NoEntryIcon,
  QuestionIcon,
  XCircleFillIcon,
} from '@primer/octicons-react';
import type { Verdict, VerdictCounts } from '../api/types';
import type { Look } from '../shared/Status';

interface VerdictLook extends Look {
  counter: keyof VerdictCounts;
}

export const verdictLooks: Record<Verdict, VerdictLook> = {
  fail: {
    icon: XCircleFillIcon,
    word: 'Fail',
    tone: 'bad',
    counter: 'fail',
    meaning: 'The device was seen to break the clause.',
  },
  error: {
    icon: AlertFillIcon,
    word: 'Error',
    tone: 'broken',
    counter: 'error',
    meaning: 'The rig or Busproof failed. This is not charged to the device.',
  },
  inconclusive: {
    icon: QuestionIcon,
    word: 'Inconclusive',
    tone: 'open',
    counter: 'inconclusive',
    meaning: 'The clause was not put to the test.',
  },
  pass: {
    icon: CheckCircleFillIcon,
    word: 'Pass',
    tone: 'good',
    counter: 'pass',
    meaning: 'The device was seen to do what the clause demands.',
  },
  'not-run': {
    icon: CircleSlashIcon,
    word: 'Not run',
    tone: 'quiet',
    counter: 'notRun',
    meaning: 'The case was not carried out.',
  },
  'not-applicable': {
    icon: NoEntryIcon,
    word: 'Not applicable',
    tone: 'quiet',
    counter: 'notApplicable',
    meaning: 'The declaration excludes the case.',
  },
};

/** The gravest first. */
export const verdicts: Verdict[] = ['fail', 'error', 'inconclusive', 'pass', 'not-run', 'not-applicable'];

/** Whether somebody has to look into a case with this verdict. */
export function isProblem(verdict: Verdict | null): boolean {
  return verdict === 'fail' || verdict === 'error' || verdict === 'inconclusive';
}

export function amountOf(counts: VerdictCounts, verdict: Verdict): number {
  return counts[verdictLooks[verdict].counter];
}

export function decided(counts: VerdictCounts): number {
  return verdicts.reduce((sum, verdict) => sum + amountOf(counts, verdict), 0);
}
