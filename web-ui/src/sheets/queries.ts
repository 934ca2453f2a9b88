import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';
import { asBody } from '../files/asBody';

export type Sheet = Schemas['SheetView'];
export type SheetFile = Schemas['SheetFileView'];
export type SheetPreview = Schemas['SheetPreview'];
export type SheetRequest = Schemas['SheetRequest'];

/** What a sheet is about. */
export interface Subject {
  device: string;
  declarationVersion: number;
  catalogVersion: string;
  case: string;
}

const TYPING_PAUSE_MS = 300;

export function useSheets(query: { device?: string; offset?: number; limit: number }) {
  return useQuery({
    queryKey: ['sheets', query],
    queryFn: () => bodyOf(api.GET('/api/v1/sheets', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}

export function useSheet(id: string) {
  return useQuery({
    queryKey: ['sheets', id],
    queryFn: () => bodyOf(api.GET('/api/v1/sheets/{id}', { params: { path: { id } } })),
  });
}

/** The server's judgement of the form. `isCurrent` is false while it is still that of an earlier state. */
export function usePreview(request: SheetRequest) {
  const now = JSON.stringify(request);
  const [settled] = useDebouncedValue(now, TYPING_PAUSE_MS);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['sheet-preview', settled],
    queryFn: () => bodyOf(api.POST('/api/v1/sheets/preview', { body: JSON.parse(settled) })),
    placeholderData: keepPreviousData,
  });
  return { data, error, isCurrent: settled === now && !isPlaceholderData };
}

export function useSubmitSheet() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (body: SheetRequest) => bodyOf(api.POST('/api/v1/sheets', { body })),
    // Lists of sheets change, and so does whatever counts them, such as a campaign.
    onSuccess: () => client.invalidateQueries({ refetchType: 'none' }),
  });
}

function upload(device: string, file: File) {
  return bodyOf(
    api.POST('/api/v1/sheet-files', { params: { query: { device, name: file.name } }, ...asBody(file) }),
  );
}

export const UPLOADS = ['sheet-upload'];

export function useUpload(device: string, onSuccess: (file: SheetFile) => void) {
  return useMutation({ mutationKey: UPLOADS, mutationFn: (file: File) => upload(device, file), onSuccess });
}

export interface Imported {
  file: SheetFile;
  readings: Schemas['ReadingRequest'][];
}

export function useImport(subject: Subject, onSuccess: (imported: Imported) => void) {
  return useMutation({
    mutationKey: UPLOADS,
    mutationFn: async (chosen: File) => {
      const file = await upload(subject.device, chosen);
      const params = {
        path: { id: file.id },
        query: { case: subject.case, version: subject.catalogVersion },
      };
      return {
        file,
        readings: (await bodyOf(api.GET('/api/v1/sheet-files/{id}/readings', { params }))).items,
      };
    },
    onSuccess,
  });
}
