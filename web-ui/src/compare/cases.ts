import type { ComparedCase, Outcome } from './queries';

/** Whether the case both passed and failed on this side. */
export function isMixed(outcome: Outcome | null): boolean {
  return outcome !== null && outcome.passes > 0 && outcome.fails > 0;
}

export function verdictsDiffer({ left, right }: ComparedCase): boolean {
  return left !== null && right !== null && left.verdict !== right.verdict;
}

export function isOneSided({ left, right }: ComparedCase): boolean {
  return left === null || right === null;
}

/** The lower, the more it matters. Undefined for a case in which nothing is known to differ. */
function rankOf(compared: ComparedCase): number | undefined {
  if (verdictsDiffer(compared)) return 0;
  if (isMixed(compared.left) || isMixed(compared.right)) return 1;
  if (['different', 'too-long', 'thinned'].includes(compared.telegrams ?? '')) return 2;
  return isOneSided(compared) ? 3 : undefined;
}

export function differing(cases: ComparedCase[]): ComparedCase[] {
  return cases
    .filter((each) => rankOf(each) !== undefined)
    .toSorted((a, b) => (rankOf(a) ?? 0) - (rankOf(b) ?? 0));
}
