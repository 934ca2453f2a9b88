import { keepPreviousData, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import { POLL_MS } from '../api/queryClient';
import type { BookingChange, BookingRequest } from '../api/types';
import { useLabs } from '../labs/queries';
import { iso, type Span } from './zonedTime';

const MOST = 2000;

export function useLabZone(lab: string | undefined): string | undefined {
  return useLabs().data?.find((each) => each.id === lab)?.timeZone;
}

export function useBookings(lab: string, { from, to }: Span) {
  const query = { lab, from: iso(from), to: iso(to), limit: MOST };
  return useQuery({
    queryKey: ['bookings', query],
    queryFn: () => bodyOf(api.GET('/api/v1/bookings', { params: { query } })),
    refetchInterval: POLL_MS,
  });
}

/** Also after a refusal, which often means that somebody else was quicker. */
function useRefresh() {
  const client = useQueryClient();
  return () => client.invalidateQueries({ queryKey: ['bookings'] });
}

export function useBook() {
  return useMutation({
    mutationFn: (body: BookingRequest) => bodyOf(api.POST('/api/v1/bookings', { body })),
    onSettled: useRefresh(),
  });
}

export function useChangeBooking() {
  return useMutation({
    mutationFn: ({ id, ...body }: BookingChange & { id: string }) =>
      bodyOf(api.PATCH('/api/v1/bookings/{id}', { params: { path: { id } }, body })),
    onSettled: useRefresh(),
  });
}

export function useCancelBooking() {
  return useMutation({
    mutationFn: (id: string) => bodyOf(api.DELETE('/api/v1/bookings/{id}', { params: { path: { id } } })),
    onSettled: useRefresh(),
  });
}

export function useFreeSlots(query: { lab: string; suite?: string; minutes: number }) {
  return useQuery({
    queryKey: ['free-slots', query],
    queryFn: () => bodyOf(api.GET('/api/v1/free-slots', { params: { query } })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

const feeds = { queryKey: ['calendar-feeds'] };

export function useFeeds() {
  return useQuery({ ...feeds, queryFn: async () => (await bodyOf(api.GET('/api/v1/calendar-feeds'))).items });
}

export function useCreateFeed() {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (rig: string | null) => bodyOf(api.POST('/api/v1/calendar-feeds', { body: { rig } })),
    onSuccess: () => client.invalidateQueries(feeds),
    // The answer holds the secret, which should not outlive the page that shows it.
    gcTime: 0,
  });
}

export function useRevokeFeed(id: string) {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => bodyOf(api.DELETE('/api/v1/calendar-feeds/{id}', { params: { path: { id } } })),
    onSuccess: () => client.invalidateQueries(feeds),
  });
}
