import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';

export const PAGE_SIZE = 25;

export function useRefusedMessages(page: number) {
  const query = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE };
  return useQuery({
    queryKey: ['refused-messages', page],
    queryFn: () => bodyOf(api.GET('/api/v1/refused-messages', { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: POLL_MS,
  });
}
