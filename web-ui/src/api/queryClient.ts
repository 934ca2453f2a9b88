import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError } from './ApiError';

/** Holds who is signed in, or null once the server has said that nobody is. */
export const SESSION_KEY = ['session'];

/** How often lists ask again while their tab is in view. */
export const POLL_MS = 3000;

function noticeSignOut(error: Error) {
  if (error instanceof ApiError && error.status === 401) queryClient.setQueryData(SESSION_KEY, null);
}

function isRefusal(error: Error) {
  return error instanceof ApiError && error.status >= 400 && error.status < 500;
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  defaultOptions: {
    // A lab's network may have no way out, which browsers report as being offline.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 1 && !isRefusal(error) },
    mutations: { networkMode: 'always' },
  },
});
