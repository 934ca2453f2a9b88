import { useMutation, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';

export function useResumeRun(id: string) {
  return useMutation({
    mutationFn: () => bodyOf(api.POST('/api/v1/runs/{id}/resume', { params: { path: { id } } })),
  });
}

export function useAttempts(id: string) {
  return useQuery({
    queryKey: ['attempts', id],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/runs/{id}/attempts', { params: { path: { id } } }))).items,
    refetchInterval: POLL_MS,
  });
}
