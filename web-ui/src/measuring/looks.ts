import { CheckIcon, CircleSlashIcon, DashIcon, QuestionIcon, XIcon } from '@primer/octicons-react';
import type { Look } from '../shared/Status';
import type { Reading } from './types';

const looks: Record<Reading['outcome'], Look> = {
  within: { icon: CheckIcon, word: 'Within', tone: 'good' },
  outside: { icon: XIcon, word: 'Outside', tone: 'bad' },
  straddling: {
    icon: QuestionIcon,
    word: 'Straddles',
    tone: 'open',
    meaning: 'A limit lies within its uncertainty.',
  },
  missing: { icon: DashIcon, word: 'Not read', tone: 'quiet' },
  void: {
    icon: CircleSlashIcon,
    word: 'Does not count',
    tone: 'open',
    meaning: 'The set-up was not shown to be right, or no device was shown to be connected.',
  },
};

/** A set-up that was wrong is not charged to the device, so it is never red. */
export function lookOfReading({ outcome, quantity }: Reading): Look {
  return outcome === 'outside' && !quantity.binding ? { ...looks.outside, tone: 'open' } : looks[outcome];
}
