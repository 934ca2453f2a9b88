import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import { useMay } from '../session/may';

export function useRigs() {
  return useQuery({
    queryKey: ['rigs'],
    queryFn: async () => (await bodyOf(api.GET('/api/v1/rigs'))).items,
    enabled: useMay().staff,
    refetchInterval: POLL_MS,
  });
}

export function useRig(id: string) {
  return useQuery({
    queryKey: ['rigs', id],
    queryFn: () => bodyOf(api.GET('/api/v1/rigs/{id}', { params: { path: { id } } })),
    refetchInterval: POLL_MS,
  });
}

export function useClearAttention(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE('/api/v1/rigs/{id}/attention', { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries({ queryKey: ['rigs'] }),
  });
}

export function useHealthChecks(id: string) {
  return useQuery({
    queryKey: ['rigs', id, 'health-checks'],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/rigs/{id}/health-checks', { params: { path: { id } } }))).items,
    refetchInterval: POLL_MS,
  });
}

export function useCheckRig(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.POST('/api/v1/rigs/{id}/health-checks', { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries({ queryKey: ['rigs'] }),
  });
}
