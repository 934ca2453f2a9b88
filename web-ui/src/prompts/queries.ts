import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Schemas } from '../api/types';
import { asBody } from '../files/asBody';
import { useMay } from '../session/may';

export type Prompt = Schemas['PromptView'];
export type PromptFile = Schemas['PromptFileView'];
export type WaitingPrompt = Schemas['WaitingPrompt'];

const queryKey = ['prompts'];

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
  return usePromptChange((file: File) =>
    bodyOf(
      api.POST('/api/v1/prompts/{id}/files', {
        params: { path: { id }, query: { name: file.name } },
        ...asBody(file),
      }),
    ),
  );
}

export function useDetach(id: string) {
  return usePromptChange((file: string) =>
    bodyOf(api.DELETE('/api/v1/prompts/{id}/files/{file}', { params: { path: { id, file } } })),
  );
}
