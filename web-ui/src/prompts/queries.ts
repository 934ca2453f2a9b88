import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { ApiError } from '../api/ApiError';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Schemas } from '../api/types';
import { useMay } from '../session/may';

export type Prompt = Schemas['PromptView'];
export type PromptFile = Schemas['PromptFileView'];
export type WaitingPrompt = Schemas['WaitingPrompt'];

const queryKey = ['prompts'];
const MAX_FILE_MIB = 16;

export function useWaitingPrompts() {
  return useQuery({
    queryKey,
    queryFn: async () => (await bodyOf(api.GET('/api/v1/prompts'))).items,
    enabled: useMay().operate,
    refetchInterval: POLL_MS,
  });
}

/** The run page hears of the change through its socket; the lists have to ask. */
function usePromptChange<T>(send: (input: T) => Promise<unknown>) {
  const client = useQueryClient();
  return useMutation({ mutationFn: send, onSettled: () => client.invalidateQueries({ queryKey }) });
}

export function useAnswer(id: string) {
  return usePromptChange((choice: string) =>
    bodyOf(api.POST('/api/v1/prompts/{id}/answer', { params: { path: { id } }, body: { choice } })),
  );
}

export function useAttach(id: string) {
  return usePromptChange((file: File) => {
    // The server would close the connection in the middle of the upload, which a page cannot explain.
    if (file.size > MAX_FILE_MIB * 1024 * 1024)
      throw new ApiError(413, `${file.name} is larger than ${MAX_FILE_MIB} MiB.`);
    return bodyOf(
      api.POST('/api/v1/prompts/{id}/files', {
        params: { path: { id }, query: { name: file.name } },
        headers: { 'Content-Type': 'application/octet-stream' },
        body: '',
        bodySerializer: () => file,
        // A photo over a poor link outlasts the time-out of other requests.
        fetch: (request) => fetch(request),
      }),
    );
  });
}

export function useDetach(id: string) {
  return usePromptChange((file: string) =>
    bodyOf(api.DELETE('/api/v1/prompts/{id}/files/{file}', { params: { path: { id, file } } })),
  );
}
