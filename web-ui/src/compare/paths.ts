import { withChanges, type UrlChanges } from '../shared/useUrlState';

function pathWith(path: string, query: UrlChanges): string {
  return path + withChanges(new URLSearchParams(), query);
}

export function compareRunsPath(left: string, right: string, caseId?: string): string {
  return pathWith('/compare/runs', { left, right, case: caseId });
}

export function compareCatalogsPath(left: string, right: string): string {
  return pathWith('/compare/catalogs', { left, right });
}

export function tracePath(
  run: string,
  caseId: string,
  telegram?: number | null,
  field?: string | null,
): string {
  return pathWith(`/runs/${run}`, { case: caseId, telegram, field });
}
