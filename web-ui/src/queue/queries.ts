import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Schedule } from './schedule';

export function useQueue(lab?: string) {
  return useQuery({
    queryKey: ['queue', lab],
    queryFn: () => bodyOf(api.GET('/api/v1/queue', { params: { query: { lab } } })),
    placeholderData: keepPreviousData,
    refetchInterval: POLL_MS,
  });
}

function useRefresh() {
  const client = useQueryClient();
  return () => client.invalidateQueries({ queryKey: ['queue'] });
}

export function useMoveRun(id: string) {
  return useMutation({
    mutationFn: (how: 'move-up' | 'put-first') =>
      bodyOf(api.POST(`/api/v1/queue/{id}/${how}`, { params: { path: { id } } })),
    onSettled: useRefresh(),
  });
}

export function useReschedule(id: string) {
  return useMutation({
    mutationFn: (body: Schedule) => bodyOf(api.PUT('/api/v1/queue/{id}', { params: { path: { id } }, body })),
    onSettled: useRefresh(),
  });
}
