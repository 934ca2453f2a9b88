import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Paths, Schemas } from '../api/types';

export type Selection = NonNullable<Paths['/api/v1/statistics']['get']['parameters']['query']>;
export type RunSet = Schemas['RunSet'];

const REFRESH_MS = 30_000;

function useStatistic<T>(name: string, query: object, ask: () => Promise<T>, keepWhileLoading = false) {
  return useQuery({
    queryKey: ['statistics', name, query],
    queryFn: ask,
    refetchInterval: REFRESH_MS,
    placeholderData: keepWhileLoading ? keepPreviousData : undefined,
  });
}

export function useSummary(query: Selection) {
  return useStatistic('summary', query, () => bodyOf(api.GET('/api/v1/statistics', { params: { query } })));
}

export function useVerdictHistory(query: Selection) {
  return useStatistic('verdicts', query, () =>
    bodyOf(api.GET('/api/v1/statistics/verdicts', { params: { query } })),
  );
}

export function useFailingCases(query: Selection & { limit: number }) {
  return useStatistic(
    'failing',
    query,
    () => bodyOf(api.GET('/api/v1/statistics/failing-cases', { params: { query } })),
    true,
  );
}

export function useFlippingCases(query: Selection & { limit: number }) {
  return useStatistic(
    'flipping',
    query,
    () => bodyOf(api.GET('/api/v1/statistics/flipping-cases', { params: { query } })),
    true,
  );
}

export function useRigUse(query: Selection) {
  return useStatistic('rigs', query, () => bodyOf(api.GET('/api/v1/statistics/rigs', { params: { query } })));
}

export function useQueueWaits(query: Selection) {
  return useStatistic('waits', query, () =>
    bodyOf(api.GET('/api/v1/statistics/waits', { params: { query } })),
  );
}
