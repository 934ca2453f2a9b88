import { CheckIcon, DashIcon, NoEntryIcon, QuestionIcon, XIcon } from '@primer/octicons-react';
import type { Schemas } from '../api/types';
import type { Look } from '../shared/Status';

export const answerWords: Record<Schemas['ItemAnswer'], string> = {
  yes: 'Yes',
  no: 'No',
  'not-applicable': 'Does not apply',
};

export function lookOfAnswer({ item, answer, files }: Schemas['AnswerRecord']): Look {
  if (answer === null) return { icon: DashIcon, word: 'Not answered', tone: 'open' };
  const word = answerWords[answer];
  if (answer === 'not-applicable') return { icon: NoEntryIcon, word, tone: 'quiet' };
  if (answer === 'no') return { icon: XIcon, word, tone: item.binding ? 'bad' : 'quiet' };
  return item.evidence && files.length === 0
    ? { icon: QuestionIcon, word: 'Yes, without evidence', tone: 'open' }
    : { icon: CheckIcon, word, tone: 'good' };
}
