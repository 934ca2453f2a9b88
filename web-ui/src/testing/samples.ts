import type { Check, Field, RunCase, Step, Telegram } from '../api/types';

const NOON = '2026-01-15T12:00:00Z';

export function aTelegram(number: number, changes: Partial<Telegram> = {}): Telegram {
  return {
    number,
    at: NOON,
    case: 'knxip/3.5.2',
    step: 1,
    port: 'control',
    direction: 'sent',
    layer: 'knxip',
    source: '10.0.0.1:50000',
    destination: '10.0.0.2:3671',
    octets: '0610020800080100',
    summary: 'CONNECTIONSTATE_RESPONSE',
    defectCount: 0,
    air: null,
    ...changes,
  };
}

export function aCheck(changes: Partial<Check> = {}): Check {
  return {
    subject: 'CONNECTIONSTATE_RESPONSE',
    expected: '0x21',
    received: '0x21',
    passed: true,
    telegram: null,
    field: null,
    ...changes,
  };
}

export function aStep(number: number, checks: Check[] = []): Step {
  return { number, phase: 'test', title: 'Ask', startedAt: NOON, endedAt: NOON, problem: null, checks };
}

export function aCase(id: string, changes: Partial<RunCase> = {}): RunCase {
  return {
    case: id,
    position: 1,
    title: 'Heartbeat',
    chapter: 'Core',
    startedAt: null,
    endedAt: null,
    verdict: null,
    reason: null,
    finding: null,
    attention: null,
    measurements: [],
    steps: [],
    prompts: [],
    measured: null,
    errata: [],
    ...changes,
  };
}

export function aField(path: string, offset: number, length: number, children: Field[] = []): Field {
  return { path, name: path, value: '', offset, length, children };
}
