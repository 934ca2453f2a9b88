import { useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';

/** The current catalog, or the stored version that a run used. */
export function useCatalog(version?: string) {
  return useQuery({
    queryKey: ['catalog', version],
    queryFn: () => bodyOf(api.GET('/api/v1/catalog', { params: { query: { version } } })),
    staleTime: version ? Infinity : 60_000,
  });
}
