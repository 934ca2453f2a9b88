import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../../api/client';
import type { Check } from '../../api/types';
import { TelegramView } from './TelegramView';

interface Props {
  runId: string;
  number: number;
  field: string | undefined;
  /** The checks that judged this telegram. */
  checks: Check[];
}

/** A telegram of a run. */
export function Inspector({ runId, number, field, checks }: Props) {
  const query = useQuery({
    queryKey: ['telegram', runId, number],
    queryFn: () =>
      bodyOf(api.GET('/api/v1/runs/{id}/telegrams/{number}', { params: { path: { id: runId, number } } })),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
  return <TelegramView query={query} number={number} field={field} checks={checks} />;
}
