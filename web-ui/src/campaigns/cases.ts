import type { Schemas } from '../api/types';
import { searchWords } from '../shared/words';
import type { CampaignCase, Ruling } from './queries';

export function flagsOf({ attempts }: CampaignCase): Schemas['FlagKind'][] {
  return [...new Set(attempts.flatMap(({ flags }) => flags.map(({ kind }) => kind)))];
}

/** A whole campaign is simulated at once, which the page says at its top. */
export function isFlagged(entry: CampaignCase): boolean {
  return flagsOf(entry).some((kind) => kind !== 'simulated');
}

/** It failed on this firmware, but with another declaration or catalog, so its standing does not show it. */
export function failedOnOtherTerms({ attempts }: CampaignCase): boolean {
  return attempts.some(({ verdict, counts }) => verdict === 'fail' && !counts);
}

export function isShown(entry: CampaignCase, show: string, search: string): boolean {
  const searched = `${entry.id} ${entry.title}`.toLowerCase();
  if (!searchWords(search).every((word) => searched.includes(word))) return false;
  if (show === '') return entry.standing !== 'not-applicable' || entry.attempts.length > 0;
  if (show === 'flagged') return isFlagged(entry);
  if (show === 'ever-failed') return entry.attempts.some(({ verdict }) => verdict === 'fail');
  if (show === 'decided') return entry.decisions.length > 0;
  return entry.standing === show;
}

/** It only hides what would be refused: the server decides. */
export function rulingsFor({ standing, attempts, decisions }: CampaignCase): Ruling[] {
  if (standing === 'not-applicable') return [];
  const tested = attempts.some(
    ({ counts, verdict }) => counts && ['pass', 'fail', 'inconclusive'].includes(verdict),
  );
  const allowed: [Ruling, boolean][] = [
    ['pass', tested && standing !== 'passed'],
    ['fail', tested && standing !== 'failed'],
    ['waive', standing !== 'passed' && standing !== 'waived'],
    ['retract', (decisions.at(-1)?.ruling ?? 'retract') !== 'retract'],
  ];
  return allowed.filter(([, yes]) => yes).map(([ruling]) => ruling);
}
