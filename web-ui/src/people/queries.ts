import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Schemas } from '../api/types';

export type Person = Schemas['PersonView'];
export type IssuedInvitation = Schemas['IssuedInvitation'];

const queryKey = ['people'];

export function usePeople() {
  return useQuery({
    queryKey,
    queryFn: async () => (await bodyOf(api.GET('/api/v1/people'))).items,
    refetchInterval: POLL_MS,
  });
}

function useChange<Answer, Request = undefined>(mutationFn: (request: Request) => Promise<Answer>) {
  const client = useQueryClient();
  // An answer may hold a link's secret, which should not outlive the page that shows it.
  return useMutation({ mutationFn, onSuccess: () => client.invalidateQueries({ queryKey }), gcTime: 0 });
}

const of = (id: string) => ({ params: { path: { id } } });

export function useInvite() {
  return useChange((body: Schemas['NewPersonRequest']) => bodyOf(api.POST('/api/v1/people', { body })));
}

export function useChangePerson(id: string) {
  return useChange((body: Schemas['PersonRequest']) =>
    bodyOf(api.PUT('/api/v1/people/{id}', { ...of(id), body })),
  );
}

export function useNewLink(id: string) {
  return useChange(() => bodyOf(api.POST('/api/v1/people/{id}/invitation', of(id))));
}

export function useDisable(id: string) {
  return useChange(() => bodyOf(api.POST('/api/v1/people/{id}/disable', of(id))));
}

export function useEnable(id: string) {
  return useChange(() => bodyOf(api.POST('/api/v1/people/{id}/enable', of(id))));
}
