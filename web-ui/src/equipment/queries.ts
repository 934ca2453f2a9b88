import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Schemas } from '../api/types';

export type EquipmentItem = Schemas['EquipmentItemView'];

export function useEquipment(lab: string) {
  return useQuery({
    queryKey: ['equipment', 'of', lab],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/equipment', { params: { query: { lab: lab || undefined } } }))).items,
  });
}

export function useEquipmentVersions(id: string) {
  return useQuery({
    queryKey: ['equipment', id],
    queryFn: async () =>
      (await bodyOf(api.GET('/api/v1/equipment/{id}/versions', { params: { path: { id } } }))).items,
  });
}

/** Adds a version to the item, or registers a new one. */
export function useSaveEquipment(item: EquipmentItem | undefined) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: ({ lab, record }: Schemas['NewEquipmentRequest']) =>
      item
        ? bodyOf(
            api.POST('/api/v1/equipment/{id}/versions', {
              params: { path: { id: item.id } },
              body: { basedOn: item.version, record },
            }),
          )
        : bodyOf(api.POST('/api/v1/equipment', { body: { lab, record } })),
    onSettled: () => client.invalidateQueries({ queryKey: ['equipment'] }),
  });
}
