import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Paths, Schemas } from '../api/types';

export type Report = Schemas['ReportView'];
export type SigningKey = Schemas['SigningKeyView'];

/** A campaign with large traces takes longer than other requests may. */
const ISSUE_TIMEOUT_MS = 15 * 60_000;

export function useReports(query: Paths['/api/v1/reports']['get']['parameters']['query']) {
  return useQuery({
    queryKey: ['reports', 'list', query],
    queryFn: () => bodyOf(api.GET('/api/v1/reports', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useReport(id: string) {
  return useQuery({
    queryKey: ['reports', id],
    queryFn: () => bodyOf(api.GET('/api/v1/reports/{id}', { params: { path: { id } } })),
  });
}

export function useReportFiles(id: string) {
  return useQuery({
    queryKey: ['reports', id, 'files'],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/reports/{id}/files', { params: { path: { id } } }))).items,
    staleTime: Infinity,
  });
}

export function useIssueReport(campaign: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () =>
      bodyOf(
        api.POST('/api/v1/reports', {
          body: { campaign },
          fetch: (request) => fetch(request, { signal: AbortSignal.timeout(ISSUE_TIMEOUT_MS) }),
        }),
      ),
    onSettled: () => client.invalidateQueries({ queryKey: ['reports'] }),
  });
}

export function useSigningKeys() {
  return useQuery({
    queryKey: ['signing-keys'],
    queryFn: async () => (await bodyOf(api.GET('/api/v1/signing-keys'))).items,
  });
}

export function useRotateKey() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.POST('/api/v1/signing-keys')),
    onSuccess: () => client.invalidateQueries({ queryKey: ['signing-keys'] }),
  });
}
