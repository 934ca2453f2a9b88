import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { ApiError } from '../api/ApiError';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Paths, Schemas } from '../api/types';

export type SequenceFile = Schemas['SequenceFileView'];
type FileQuery = NonNullable<Paths['/api/v1/sequences']['get']['parameters']['query']>;

export const MAX_FILES = 50;
export const VERSIONS_PER_PAGE = 10;
/** No files within the lab's limit are larger together, in any encoding. */
const MAX_UPLOAD_MIB = 3;
const ALL = ['sequences'];

export function useSequenceFiles(query: FileQuery) {
  return useQuery({
    queryKey: [...ALL, 'list', query],
    queryFn: () => bodyOf(api.GET('/api/v1/sequences', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useSequenceFile(id: string) {
  return useQuery({
    queryKey: [...ALL, id],
    queryFn: () => bodyOf(api.GET('/api/v1/sequences/{id}', { params: { path: { id } } })),
  });
}

export function useVersions(id: string, page: number) {
  const query = { limit: VERSIONS_PER_PAGE, offset: (page - 1) * VERSIONS_PER_PAGE };
  return useQuery({
    queryKey: [...ALL, id, 'versions', page],
    queryFn: () => bodyOf(api.GET('/api/v1/sequences/{id}/versions', { params: { path: { id }, query } })),
    placeholderData: keepPreviousData,
  });
}

export function useVersion(id: string, number: number) {
  return useQuery({
    queryKey: ['sequence-version', id, number],
    queryFn: () =>
      bodyOf(api.GET('/api/v1/sequences/{id}/versions/{number}', { params: { path: { id, number } } })),
    staleTime: Infinity,
  });
}

/** Asks nothing without a lab. */
export function useOwnCatalog(lab: string | undefined) {
  return useQuery({
    queryKey: [...ALL, 'catalog', lab],
    queryFn: () => bodyOf(api.GET('/api/v1/sequence-catalog', { params: { query: { lab } } })),
    enabled: lab !== undefined,
  });
}

/** Asks nothing without a lab. */
export function useVirtualDevices(lab: string | undefined) {
  return useQuery({
    queryKey: ['virtual-devices', lab],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/virtual-devices', { params: { query: { lab } } }))).items,
    enabled: lab !== undefined,
    refetchInterval: POLL_MS,
  });
}

/** The server reads the octets, since only it knows all the ways in which a file may be saved. */
async function inBase64(file: File): Promise<Schemas['SequenceFileRequest']> {
  const octets = await file.arrayBuffer().catch(() => {
    throw new ApiError(0, `${file.name}: It cannot be read. If it is a folder, choose the files in it.`);
  });
  const content = btoa(Array.from(new Uint8Array(octets), (octet) => String.fromCharCode(octet)).join(''));
  return { name: file.name, content };
}

export function useUploadSequences() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: async ({ files, lab }: { files: File[]; lab: string }) => {
      if (files.length > MAX_FILES)
        throw new ApiError(400, `These are ${files.length} files; the limit is ${MAX_FILES}.`);
      if (files.reduce((sum, { size }) => sum + size, 0) > MAX_UPLOAD_MIB * 1024 * 1024)
        throw new ApiError(
          413,
          `The files have more than ${MAX_UPLOAD_MIB} MiB, which is far past the limits.`,
        );
      const body = { lab: lab || undefined, files: await Promise.all(files.map(inBase64)) };
      return (await bodyOf(api.POST('/api/v1/sequences', { body }))).items;
    },
    onSuccess: () => client.invalidateQueries({ queryKey: ALL }),
  });
}

export function useChangeUse(id: string, change: 'retire' | 'restore') {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.POST(`/api/v1/sequences/{id}/${change}`, { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries({ queryKey: ALL }),
  });
}
