import type { CatalogCase } from '../api/types';
import { groupBy } from '../shared/groupBy';

export type OutlineStep = NonNullable<CatalogCase['outline']>['steps'][number] & { number: number };

/** What is left of a title without its numbers, addresses and octets. */
function shapeOf({ phase, title }: OutlineStep): string {
  return `${phase} ${title.replaceAll(/\b(?:0x)?[\dA-F]+h?\b(?:[./ ][\dA-F]+\b)*/g, '#')}`;
}

/** Steps that differ only in their figures form one group, in the order of their first. */
export function groupAlike(steps: OutlineStep[]): OutlineStep[][] {
  return groupBy(steps, shapeOf).map(([, alike]) => alike);
}
