import {
  keepPreviousData,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useQueryClient,
} from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { ApiError } from '../api/ApiError';
import { api, bodyOf } from '../api/client';
import type { Paths, Schemas } from '../api/types';
import { Trace } from '../run/live/Trace';

export type UploadedTrace = Schemas['UploadedTraceView'];
export type TraceFinding = Schemas['TraceFindingView'];
type TraceQuery = NonNullable<Paths['/api/v1/traces']['get']['parameters']['query']>;

export const MAX_FILE_MIB = 16;
const TELEGRAMS_PER_REQUEST = 5000;
const LISTS = ['traces'];

export function useUploadedTraces(query: TraceQuery) {
  return useQuery({
    queryKey: [...LISTS, query],
    queryFn: () => bodyOf(api.GET('/api/v1/traces', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useUploadedTrace(id: string) {
  return useQuery({
    queryKey: ['trace', id],
    queryFn: () => bodyOf(api.GET('/api/v1/traces/{id}', { params: { path: { id } } })),
  });
}

export function useFindings(id: string) {
  return useQuery({
    queryKey: ['trace', id, 'findings'],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/traces/{id}/findings', { params: { path: { id } } }))).items,
    staleTime: Infinity,
  });
}

export function useUploadedTelegram(id: string, number: number) {
  return useQuery({
    queryKey: ['trace', id, 'telegram', number],
    queryFn: () =>
      bodyOf(api.GET('/api/v1/traces/{id}/telegrams/{number}', { params: { path: { id, number } } })),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
}

/** Loads all telegrams, page by page, and shows them as they come. */
export function useTelegrams(id: string) {
  const [trace] = useState(() => new Trace());
  const { data, error, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ['trace', id, 'telegrams'],
    queryFn: ({ pageParam: after }) =>
      bodyOf(
        api.GET('/api/v1/traces/{id}/telegrams', {
          params: { path: { id }, query: { after, limit: TELEGRAMS_PER_REQUEST } },
        }),
      ),
    initialPageParam: 0,
    getNextPageParam: ({ next }) => next,
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
  });
  for (const { items } of data?.pages ?? []) {
    if ((items.at(-1)?.number ?? 0) > trace.lastNumber) trace.append(items);
  }
  useEffect(() => {
    if (data && hasNextPage && !isFetching && !error) void fetchNextPage();
  }, [data, hasNextPage, isFetching, error, fetchNextPage]);
  return { trace, loading: !error && (!data || hasNextPage), error, retry: () => void fetchNextPage() };
}

export function useUploadTrace() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: ({ file, lab, layer }: { file: File; lab: string; layer: string }) => {
      // The server would close the connection in the middle of the upload, which a page cannot explain.
      if (file.size > MAX_FILE_MIB * 1024 * 1024)
        throw new ApiError(
          413,
          `${file.name} is larger than ${MAX_FILE_MIB} MiB. Pack it with gzip, or use “busproof analyze”.`,
        );
      return bodyOf(
        api.POST('/api/v1/traces', {
          params: { query: { name: file.name, lab: lab || undefined, layer: layer || undefined } },
          headers: { 'Content-Type': 'application/octet-stream' },
          body: '',
          bodySerializer: () => file,
          // A large file over a poor link outlasts the time-out of other requests.
          fetch: (request) => fetch(request),
        }),
      );
    },
    onSuccess: () => client.invalidateQueries({ queryKey: LISTS }),
  });
}

export function useDeleteTrace(id: string, onDeleted: () => void) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE('/api/v1/traces/{id}', { params: { path: { id } } })),
    onSuccess: () => {
      onDeleted();
      return client.invalidateQueries({ queryKey: LISTS });
    },
  });
}
