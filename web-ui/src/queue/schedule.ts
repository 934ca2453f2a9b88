import type { Priority } from '../api/types';

export interface Schedule {
  priority: Priority;
  notBefore: string | null;
}

export const priorityWords: Record<Priority, string> = { high: 'High', normal: 'Normal', low: 'Low' };
export const priorities: Priority[] = ['high', 'normal', 'low'];

/** The part of a request to queue a run that QueueOptions keeps in the address. */
export function scheduleOf(params: URLSearchParams): Schedule {
  const notBefore = params.get('notBefore') ?? '';
  return {
    priority: priorities.find((each) => each === params.get('priority')) ?? 'normal',
    notBefore: Number.isNaN(Date.parse(notBefore)) ? null : notBefore,
  };
}
