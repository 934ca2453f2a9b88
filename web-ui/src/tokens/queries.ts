import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';

const queryKey = ['tokens'];

export function useTokens() {
  return useQuery({ queryKey, queryFn: async () => (await bodyOf(api.GET('/api/v1/tokens'))).items });
}

export function useCreateToken() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: Schemas['TokenRequest']) => bodyOf(api.POST('/api/v1/tokens', { body })),
    onSuccess: () => client.invalidateQueries({ queryKey }),
    // The answer holds the secret, which should not outlive the page that shows it.
    gcTime: 0,
  });
}

export function useRevokeToken(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE('/api/v1/tokens/{id}', { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries({ queryKey }),
  });
}
