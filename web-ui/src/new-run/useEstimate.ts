import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { RunRequest } from '../api/types';

const TYPING_PAUSE_MS = 400;

/** How long the run would take. The server also checks the values, so mistakes show before the run is queued. */
export function useEstimate(request: RunRequest | undefined) {
  const [settled] = useDebouncedValue(request && JSON.stringify(request), TYPING_PAUSE_MS);
  return useQuery({
    queryKey: ['estimate', settled],
    queryFn: () => bodyOf(api.POST('/api/v1/estimates', { body: JSON.parse(settled ?? '') as RunRequest })),
    enabled: settled !== undefined,
    placeholderData: keepPreviousData,
  });
}
