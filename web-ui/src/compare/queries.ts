import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Paths, Schemas } from '../api/types';

export type Comparison = Schemas['ComparisonView'];
export type ComparedCase = Schemas['ComparedCase'];
export type Outcome = Schemas['CaseOutcome'];
export type Strictness = Schemas['Strictness'];
export type TestedFirmware = Schemas['TestedFirmware'];

interface RunPair {
  left: string;
  right: string;
}

/** Two runs, or the runs on two firmwares. */
export type Pair =
  RunPair | Omit<Paths['/api/v1/comparisons/firmwares']['get']['parameters']['query'], 'telegrams'>;

export function useComparison(pair: Pair, telegrams?: Strictness) {
  return useQuery({
    queryKey: ['comparison', pair, telegrams],
    queryFn: () =>
      'left' in pair
        ? bodyOf(api.GET('/api/v1/comparisons/runs', { params: { query: { ...pair, telegrams } } }))
        : bodyOf(api.GET('/api/v1/comparisons/firmwares', { params: { query: { ...pair, telegrams } } })),
    refetchOnWindowFocus: false,
  });
}

export function useTelegramComparison(query: RunPair & { case: string; telegrams: Strictness }) {
  return useQuery({
    queryKey: ['comparison', 'telegrams', query],
    queryFn: () => bodyOf(api.GET('/api/v1/comparisons/telegrams', { params: { query } })),
    refetchOnWindowFocus: false,
  });
}

export function useTelegramsAfter(id: string, after: number, limit: number) {
  return useQuery({
    queryKey: ['comparison', 'around', id, after, limit],
    queryFn: async () =>
      (
        await bodyOf(
          api.GET('/api/v1/runs/{id}/telegrams', { params: { path: { id }, query: { after, limit } } }),
        )
      ).items,
    refetchOnWindowFocus: false,
  });
}

export function useTestedFirmwares(device: string) {
  return useQuery({
    queryKey: ['comparison', 'firmwares', device],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/comparisons/tested-firmwares', { params: { query: { device } } })))
        .items,
  });
}

export function useCatalogVersions() {
  return useQuery({
    queryKey: ['comparison', 'catalog-versions'],
    queryFn: async () => (await bodyOf(api.GET('/api/v1/comparisons/catalog-versions'))).items,
  });
}

export function useCatalogComparison(query: RunPair) {
  return useQuery({
    queryKey: ['comparison', 'catalogs', query],
    queryFn: () => bodyOf(api.GET('/api/v1/comparisons/catalogs', { params: { query } })),
    staleTime: Infinity,
  });
}
