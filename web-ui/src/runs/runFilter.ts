import { dayIn, viewersZone } from '../shared/days';
import { verdicts } from '../verdicts/verdicts';
import type { RunFilter } from './queries';
import { runStates } from './runStates';

export const PAGE_SIZE = 25;

export function pageOf(params: URLSearchParams): number {
  const page = Number(params.get('page'));
  return Number.isSafeInteger(page) && page > 0 ? page : 1;
}

function secondsIn(params: URLSearchParams, key: string): number | undefined {
  const text = params.get(key) ?? '';
  return /^\d{1,9}$/.test(text) ? Number(text) : undefined;
}

function flagIn(params: URLSearchParams, key: string): boolean | undefined {
  const text = params.get(key);
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

export function runFilterOf(params: URLSearchParams): RunFilter {
  return {
    state: runStates.find((state) => state === params.get('state')),
    verdict: verdicts.find((verdict) => verdict === params.get('verdict')),
    lab: params.get('lab') ?? undefined,
    rig: params.get('rig') ?? undefined,
    device: params.get('device') ?? undefined,
    case: params.get('case') ?? undefined,
    simulated: flagIn(params, 'simulated'),
    own: flagIn(params, 'own'),
    suite: params.get('suite') ?? undefined,
    firmware: params.get('firmware') ?? undefined,
    from: dayIn(params, 'from'),
    to: dayIn(params, 'to'),
    zone: params.get('zone') ?? viewersZone,
    waitedAtLeast: secondsIn(params, 'waitedAtLeast'),
    waitedUnder: secondsIn(params, 'waitedUnder'),
    limit: PAGE_SIZE,
    offset: (pageOf(params) - 1) * PAGE_SIZE,
  };
}
