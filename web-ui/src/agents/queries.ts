import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Schemas } from '../api/types';

export type Agent = Schemas['AgentView'];

const queryKey = ['agents'];

export function useAgents() {
  return useQuery({
    queryKey,
    queryFn: async () => (await bodyOf(api.GET('/api/v1/agents'))).items,
    refetchInterval: POLL_MS,
  });
}

export function useAddAgent() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: Schemas['AgentRequest']) => bodyOf(api.POST('/api/v1/agents', { body })),
    onSuccess: () => client.invalidateQueries({ queryKey }),
    // The answer holds the code, which should not outlive the page that shows it.
    gcTime: 0,
  });
}

export function useRevokeAgent(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE('/api/v1/agents/{id}', { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries({ queryKey }),
  });
}
