import type { Check, RunCase, Step } from '../api/types';
import type { UrlChanges } from '../shared/useUrlState';
import type { Trace } from './live/Trace';

/** What the run page shows in detail. */
export interface Selection {
  runCase: RunCase | undefined;
  step: Step | undefined;
  check: Check | undefined;
  /** Whether step and check are those that decided the case's verdict. */
  decisive: boolean;
  telegram: number | undefined;
  field: string | undefined;
}

export function numberIn(params: URLSearchParams, key: string): number | undefined {
  const text = params.get(key) ?? '';
  return /^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined;
}

export function isSameCheck(a: Check, b: Check | undefined): boolean {
  return (
    a.subject === b?.subject &&
    a.telegram === b.telegram &&
    a.field === b.field &&
    a.expected === b.expected &&
    a.received === b.received
  );
}

/**
 * The address names only what the user chose, and the rest follows from it: a case leads to its
 * finding, a step to its failed check, and a check to its telegram and field.
 */
export function readSelection(params: URLSearchParams, cases: RunCase[], trace: Trace): Selection {
  const runCase = cases.find((each) => each.case === params.get('case'));
  const chosenStep = numberIn(params, 'step');
  const chosenCheck = numberIn(params, 'check');
  const finding = runCase?.finding ?? undefined;
  const step = runCase?.steps.find(({ number }) => number === (chosenStep ?? finding?.step));
  const checkOfStep = chosenCheck
    ? step?.checks[chosenCheck - 1]
    : step?.checks.find(({ passed }) => !passed);
  const check = chosenStep === undefined ? finding?.check : checkOfStep;
  const chosenTelegram = numberIn(params, 'telegram');
  const telegram =
    chosenTelegram ?? check?.telegram ?? (runCase && trace.firstOf(runCase.case, step?.number));
  const fieldOfCheck = check?.telegram === telegram ? check?.field : undefined;
  return {
    runCase,
    step,
    check,
    decisive: finding !== undefined && finding.step === step?.number && isSameCheck(finding.check, check),
    telegram,
    field: params.get('field') ?? fieldOfCheck ?? undefined,
  };
}

interface Target {
  runCase: RunCase;
  step?: Step;
  /** Counts from 1 within the step. */
  check?: number;
}

/** The changes to the address that select a case, one of its steps or one of their checks. */
export function selecting(params: URLSearchParams, { runCase, step, check }: Target): UrlChanges {
  const leadsToCheck =
    check !== undefined || (step ? step.checks.some(({ passed }) => !passed) : runCase.finding !== null);
  return {
    ...nothingSelected,
    case: runCase.case,
    step: step?.number,
    check,
    // No filter may hide the telegram that a check is about.
    ...(leadsToCheck && { q: null, port: null, direction: null }),
    ...(params.has('in') && { in: runCase.case }),
  };
}

export const nothingSelected: UrlChanges = {
  case: null,
  step: null,
  check: null,
  telegram: null,
  field: null,
  follow: null,
};

/** The trace follows new telegrams until the user looks at something, unless they say otherwise. */
export function wantsToFollow(params: URLSearchParams): boolean {
  if (params.has('follow')) return params.get('follow') === 'on';
  return !params.has('case') && !params.has('telegram');
}

/** The checks of the run by the number of the telegram that they judged. */
export function checksByTelegram(cases: RunCase[]): Map<number, Check[]> {
  const found = new Map<number, Check[]>();
  for (const check of cases.flatMap(({ steps }) => steps).flatMap(({ checks }) => checks)) {
    if (check.telegram !== null) found.set(check.telegram, [...(found.get(check.telegram) ?? []), check]);
  }
  return found;
}
