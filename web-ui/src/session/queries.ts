import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { SESSION_KEY } from '../api/queryClient';
import type { Schemas, SignInRequest } from '../api/types';

export function useSession() {
  return useQuery({
    queryKey: SESSION_KEY,
    queryFn: async () => {
      const request = api.GET('/api/v1/session');
      const status = await request.then(
        ({ response }) => response.status,
        () => 0,
      );
      return status === 401 ? null : bodyOf(request);
    },
    staleTime: Infinity,
  });
}

export function useSignIn() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: SignInRequest) => bodyOf(api.POST('/api/v1/session', { body })),
    onSuccess: (session) => {
      // Whoever was signed in before may have seen another lab.
      client.removeQueries();
      client.setQueryData(SESSION_KEY, session);
    },
  });
}

export function useSignOut() {
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE('/api/v1/session')),
    // A full load leaves nothing of the session in memory.
    onSuccess: () => location.assign('/sign-in'),
  });
}

export function useInvitation(secret: string) {
  return useQuery({
    queryKey: ['invitation', secret],
    queryFn: () => bodyOf(api.POST('/api/v1/invitation/details', { body: { secret } })),
    refetchOnWindowFocus: false,
  });
}

export function useAcceptInvitation() {
  return useMutation({
    mutationFn: (body: Schemas['AcceptanceRequest']) =>
      bodyOf(api.POST('/api/v1/invitation/acceptance', { body })),
    // A full load leaves nothing of an earlier session in memory.
    onSuccess: () => location.replace('/'),
  });
}

export function useChangePassword() {
  return useMutation({
    mutationFn: (body: Schemas['PasswordRequest']) => bodyOf(api.PUT('/api/v1/session/password', { body })),
    gcTime: 0,
  });
}
