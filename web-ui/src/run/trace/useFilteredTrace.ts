import { useEffect, useMemo, useReducer } from 'react';
import type { Trace } from '../live/Trace';
import { FilteredTrace } from './FilteredTrace';
import { matcherOf, type TraceFilter } from './traceFilter';

/** A long trace is searched in slices of this many telegrams, so that typing stays fluent. */
const SLICE = 40_000;

export function useFilteredTrace(
  trace: Trace,
  { text, caseId, port, direction, monitorsOnly }: TraceFilter,
): FilteredTrace {
  const [, renderAgain] = useReducer((renderings: number) => renderings + 1, 0);
  const filtered = useMemo(
    () => new FilteredTrace(trace, matcherOf({ text, caseId, port, direction, monitorsOnly })),
    [trace, text, caseId, port, direction, monitorsOnly],
  );
  filtered.scan(SLICE);
  useEffect(() => {
    const timer = filtered.isComplete ? undefined : setTimeout(renderAgain);
    return () => clearTimeout(timer);
  });
  return filtered;
}
