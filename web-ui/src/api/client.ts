import createClient from 'openapi-fetch';
import { ApiError } from './ApiError';
import type { Paths } from './types';

const TIMEOUT_MS = 30_000;

export const api = createClient<Paths>({
  // The server takes this header as proof that a request with the cookie comes from its own page.
  headers: { 'X-Requested-With': 'busproof' },
  fetch: (request) => fetch(request, { signal: AbortSignal.timeout(TIMEOUT_MS) }),
});

interface Answer<T> {
  response: Response;
  data?: T;
  error?: unknown;
}

/** The body of a successful answer. Anything else is thrown as an ApiError. */
export async function bodyOf<T>(request: Promise<Answer<T>>): Promise<T> {
  const { response, data, error } = await request.catch(() => {
    throw new ApiError(0, 'The server does not answer.');
  });
  if (!response.ok) throw ApiError.of(response.status, error);
  return data as T;
}
