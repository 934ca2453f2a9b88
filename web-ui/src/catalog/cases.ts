import type { Catalog, CatalogCase } from '../api/types';
import { searchWords } from '../shared/words';

export const modeMeanings: Record<CatalogCase['mode'], string> = {
  auto: 'sends, listens and judges alone',
  assisted: 'needs an action by the operator or an actuator',
  measure: 'judges readings against limits',
  inspect: 'a checklist for the operator',
};

export function takesSheet({ mode }: Pick<CatalogCase, 'mode'>): boolean {
  return mode === 'measure' || mode === 'inspect';
}

export function casePath(id: string, version?: string): string {
  const path = `/catalog/${id.split('/').map(encodeURIComponent).join('/')}`;
  return version ? `${path}?version=${encodeURIComponent(version)}` : path;
}

/** An id is suite/clause. */
export function clauseOf(id: string): string {
  return id.slice(id.indexOf('/') + 1);
}

/** A chapter's heading starts with its number, which makes this suite/number. */
export function chapterIdOf({ suite, chapter }: CatalogCase): string {
  return `${suite}/${chapter.split(' ', 1)[0]}`;
}

export function titleOf(entries: { id: string; title: string }[] | undefined, id: string): string {
  return entries?.find((entry) => entry.id === id)?.title ?? id;
}

export interface CaseSearch {
  text: string;
  suite: string;
  mode: string;
}

export function searchCases(catalog: Catalog, { text, suite, mode }: CaseSearch): CatalogCase[] {
  const words = searchWords(text);
  return catalog.cases.filter((each) => {
    if ((suite && each.suite !== suite) || (mode && each.mode !== mode)) return false;
    const searched = `${each.id} ${each.title} ${each.purpose} ${each.chapter}`.toLowerCase();
    return words.every((word) => searched.includes(word));
  });
}
