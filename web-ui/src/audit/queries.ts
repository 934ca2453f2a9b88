import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../api/client';
import type { Paths } from '../api/types';

export function useAuditLog(query: Paths['/api/v1/audit']['get']['parameters']['query']) {
  return useQuery({
    queryKey: ['audit', query],
    queryFn: () => bodyOf(api.GET('/api/v1/audit', { params: { query } })),
    placeholderData: keepPreviousData,
  });
}
