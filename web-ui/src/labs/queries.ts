import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';

export type Lab = Schemas['LabView'];

const queryKey = ['labs'];

export function useLabs() {
  return useQuery({ queryKey, queryFn: async () => (await bodyOf(api.GET('/api/v1/labs'))).items });
}

export function useSaveLab(isNew: boolean) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: ({ id, ...body }: Omit<Lab, 'createdAt'>) =>
      isNew
        ? bodyOf(api.POST('/api/v1/labs', { body: { id, ...body } }))
        : bodyOf(api.PUT('/api/v1/labs/{id}', { params: { path: { id } }, body })),
    onSuccess: () => client.invalidateQueries({ queryKey }),
  });
}
