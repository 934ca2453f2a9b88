import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { Paths, Schemas } from '../api/types';

export type Campaign = Schemas['CampaignView'];
export type CampaignCase = Schemas['CampaignCase'];
export type CampaignSummary = Schemas['CampaignSummary'];
export type CaseAttempt = Schemas['CaseAttempt'];
export type Dossier = Schemas['Dossier'];
export type Particulars = Schemas['Particulars'];
export type Ruling = Schemas['Ruling'];
export type Standing = Schemas['Standing'];
export type CampaignFilter = NonNullable<Paths['/api/v1/campaigns']['get']['parameters']['query']>;

/** A campaign is weighed anew for each request, so only one with a run under way is asked for often. */
const SLOW_POLL_MS = 5 * POLL_MS;

export function useCampaigns(query: CampaignFilter) {
  return useQuery({
    queryKey: ['campaigns', 'list', query],
    queryFn: () => bodyOf(api.GET('/api/v1/campaigns', { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: SLOW_POLL_MS,
  });
}

export function useWaitingCampaigns() {
  return useQuery({
    queryKey: ['campaigns', 'waiting'],
    queryFn: async () => (await bodyOf(api.GET('/api/v1/campaigns/waiting'))).items,
    refetchInterval: SLOW_POLL_MS,
  });
}

export function useCampaign(id: string) {
  return useQuery({
    queryKey: ['campaigns', id],
    queryFn: () => bodyOf(api.GET('/api/v1/campaigns/{id}', { params: { path: { id } } })),
    refetchInterval: ({ state }) => (state.data?.pending.length ? POLL_MS : SLOW_POLL_MS),
  });
}

/** Asks again whenever the evidence or the runs under way have changed. */
export function usePlan({ id, evidence, pending }: Campaign, lab: string | undefined) {
  return useQuery({
    queryKey: ['campaigns', id, 'plan', lab, evidence, pending.length],
    queryFn: () =>
      bodyOf(api.GET('/api/v1/campaigns/{id}/plan', { params: { path: { id }, query: { lab } } })),
    placeholderData: keepPreviousData,
    refetchInterval: SLOW_POLL_MS,
  });
}

/** A refusal often means that the campaign has moved on, so it is read again then too. */
function useCampaignChange<T, R>(send: (input: T) => Promise<R>) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: send,
    onSettled: () => void client.invalidateQueries({ queryKey: ['campaigns'] }),
  });
}

export function useOpenCampaign() {
  return useCampaignChange((body: Schemas['CampaignRequest']) =>
    bodyOf(api.POST('/api/v1/campaigns', { body })),
  );
}

export function useDescribe(id: string) {
  return useCampaignChange((body: Particulars) =>
    bodyOf(api.PUT('/api/v1/campaigns/{id}/particulars', { params: { path: { id } }, body })),
  );
}

export function useAddLab(id: string) {
  return useCampaignChange((body: Schemas['CampaignLabRequest']) =>
    bodyOf(api.POST('/api/v1/campaigns/{id}/labs', { params: { path: { id } }, body })),
  );
}

export function useQueueCases(id: string) {
  return useCampaignChange((body: Schemas['OpenWorkRequest']) =>
    bodyOf(api.POST('/api/v1/campaigns/{id}/runs', { params: { path: { id } }, body })),
  );
}

export function useDecide(id: string) {
  return useCampaignChange((body: Schemas['DecisionRequest']) =>
    bodyOf(api.POST('/api/v1/campaigns/{id}/decisions', { params: { path: { id } }, body })),
  );
}

export type Step = 'submit' | 'approve' | 'return' | 'withdraw' | 'reopen';

/** @param evidence what the user has seen, to which an approval binds */
export function useStep(id: string, step: Step, evidence: string) {
  const params = { path: { id } };
  return useCampaignChange((text: string) => {
    if (step === 'submit')
      return bodyOf(api.POST('/api/v1/campaigns/{id}/submit', { params, body: { note: text } }));
    if (step === 'approve') {
      return bodyOf(api.POST('/api/v1/campaigns/{id}/approve', { params, body: { evidence, note: text } }));
    }
    return bodyOf(api.POST(`/api/v1/campaigns/{id}/${step}`, { params, body: { reason: text } }));
  });
}
