import { useMutation, useQuery } from '@tanstack/react-query';
import { ApiError } from '../api/ApiError';
import { api, bodyOf } from '../api/client';

/** Keeps the page that the user wanted while the browser is at the provider. */
const NEXT_KEY = 'busproof.next';

export function useProviderName() {
  return useQuery({ queryKey: ['oidc'], queryFn: () => bodyOf(api.GET('/api/v1/oidc')) }).data?.name;
}

export function useGoToProvider(next: string) {
  return useMutation({
    mutationFn: (invitation: string | undefined) =>
      bodyOf(api.POST('/api/v1/oidc/start', { body: { invitation } })),
    onSuccess: ({ url }) => {
      sessionStorage.setItem(NEXT_KEY, next);
      location.assign(url);
    },
  });
}

/** Hands in the provider's answer, and gives the page to go on to. A code serves once, so nothing is asked twice. */
export function useReturnFromProvider(answer: URLSearchParams) {
  return useQuery({
    queryKey: ['oidc', 'finish'],
    queryFn: async () => {
      const code = answer.get('code');
      if (!code) throw new ApiError(0, 'The identity provider did not sign you in.');
      await bodyOf(api.POST('/api/v1/oidc/finish', { body: { code, state: answer.get('state') ?? '' } }));
      return sessionStorage.getItem(NEXT_KEY) ?? '/';
    },
    retry: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
  });
}
