import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Paths, RepeatRequest, RunRequest } from '../api/types';

export type RunFilter = NonNullable<Paths['/api/v1/runs']['get']['parameters']['query']>;

export function useRuns(query: RunFilter) {
  return useQuery({
    queryKey: ['runs', query],
    queryFn: () => bodyOf(api.GET('/api/v1/runs', { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: POLL_MS,
  });
}

export function useRun(id: string, { poll = false } = {}) {
  return useQuery({
    queryKey: ['run', id],
    queryFn: () => bodyOf(api.GET('/api/v1/runs/{id}', { params: { path: { id } } })),
    refetchInterval: poll && POLL_MS,
    refetchOnWindowFocus: false,
  });
}

export function useQueueRun() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: RunRequest) => bodyOf(api.POST('/api/v1/runs', { body })),
    onSuccess: (run) => client.setQueryData(['run', run.id], run),
  });
}

export function useRepeatRun(id: string) {
  return useMutation({
    mutationFn: (body: RepeatRequest) =>
      bodyOf(api.POST('/api/v1/runs/{id}/repeat', { params: { path: { id } }, body })),
  });
}

export function useCancelRun(id: string) {
  const client = useQueryClient();
  return useMutation({
    onSuccess: () => client.invalidateQueries({ queryKey: ['queue'] }),
    mutationFn: () => bodyOf(api.POST('/api/v1/runs/{id}/cancel', { params: { path: { id } } })),
  });
}
