import {
  ArchiveIcon,
  CheckCircleFillIcon,
  CircleIcon,
  EyeIcon,
  IssueOpenedIcon,
  LawIcon,
  NoEntryIcon,
  SkipIcon,
  VerifiedIcon,
  XCircleFillIcon,
} from '@primer/octicons-react';
import type { Schemas } from '../api/types';
import type { Look } from '../shared/Status';
import type { Ruling, Standing } from './queries';

export const standingLooks: Record<Standing, Look & { counter: keyof Schemas['StandingCounts'] }> = {
  failed: { icon: XCircleFillIcon, word: 'Failed', tone: 'bad', counter: 'failed' },
  contested: {
    icon: LawIcon,
    word: 'Contested',
    tone: 'broken',
    counter: 'contested',
    meaning: 'It both failed and passed. A reviewer has to decide which holds.',
  },
  passed: { icon: CheckCircleFillIcon, word: 'Passed', tone: 'good', counter: 'passed' },
  waived: {
    icon: SkipIcon,
    word: 'Waived',
    tone: 'open',
    counter: 'waived',
    meaning: 'A reviewer decided that it need not pass.',
  },
  open: {
    icon: CircleIcon,
    word: 'Open',
    tone: 'quiet',
    counter: 'open',
    meaning: 'No pass or fail counts yet.',
  },
  'not-applicable': { icon: NoEntryIcon, word: 'Not applicable', tone: 'quiet', counter: 'notApplicable' },
};

/** Those of the cases that apply, the gravest first. */
export const standings: Standing[] = ['failed', 'contested', 'passed', 'waived', 'open'];

export const stateLooks: Record<Schemas['CampaignState'], Look> = {
  open: { icon: IssueOpenedIcon, word: 'Open', tone: 'active' },
  submitted: { icon: EyeIcon, word: 'In review', tone: 'open' },
  approved: {
    icon: VerifiedIcon,
    word: 'Approved',
    tone: 'good',
    meaning: 'The record is approved, whether or not the device conforms.',
  },
  withdrawn: { icon: ArchiveIcon, word: 'Withdrawn', tone: 'quiet' },
};

export const conclusionLooks: Record<Schemas['Conclusion'], Look> = {
  conforms: { icon: CheckCircleFillIcon, word: 'Conforms', tone: 'good' },
  'conforms-with-waivers': { icon: SkipIcon, word: 'Conforms, with waivers', tone: 'open' },
  'does-not-conform': { icon: XCircleFillIcon, word: 'Does not conform', tone: 'bad' },
  undecided: { icon: CircleIcon, word: 'Undecided', tone: 'quiet' },
};

export const flagWords: Record<Schemas['FlagKind'], string> = {
  simulated: 'Simulated',
  parameters: 'Other parameters',
  'later-editions': 'Later editions',
  remark: 'Remark',
  calibration: 'Calibration',
  'stand-in-bus': 'Stand-in bus',
  declaration: 'Overridden declaration',
  incomplete: 'Incomplete evidence',
  'other-terms': 'Other terms',
};

export const rulingWords: Record<Ruling, { order: string; done: string }> = {
  pass: { order: 'Rule it a pass', done: 'Ruled a pass' },
  fail: { order: 'Rule it a fail', done: 'Ruled a fail' },
  waive: { order: 'Waive it', done: 'Waived' },
  retract: { order: 'Take back the last decision', done: 'Decision taken back' },
};
