import { Navigate, useParams, useSearchParams } from 'react-router';
import type { Run } from '../api/types';
import { useRun } from '../runs/queries';
import { OWN_SUITE } from '../sequences/own';
import { Loaded } from '../shared/Loaded';
import { withChanges } from '../shared/useUrlState';
import { repeatOf } from './draft';
import { useChoices } from './useChoices';

/** Fills the form from an earlier run. */
export function RunAgainPage() {
  const { id = '' } = useParams();
  const run = useRun(id);
  // The cache may hold the run as it was when it was queued.
  const fresh = { ...run, data: run.isFetchedAfterMount ? run.data : undefined };
  return (
    <Loaded query={fresh} what="the run">
      {(loaded) => <Repeat run={loaded} />}
    </Loaded>
  );
}

function Repeat({ run }: { run: Run }) {
  const [params] = useSearchParams();
  const settled = params.get('cases') === 'open' ? ['pass', 'not-applicable'] : [];
  const cases = run.results.filter(({ verdict }) => !settled.includes(verdict)).map((result) => result.case);
  const seed = params.get('seed') === 'same' ? run.seed : null;
  const own = run.suite === OWN_SUITE ? run.lab : undefined;
  return (
    <Loaded query={useChoices(own)} what="the form">
      {({ catalog, rigs, devices }) => (
        <Navigate
          replace
          to={`/runs/new${withChanges(new URLSearchParams(), { ...repeatOf(run, cases, catalog, rigs, devices), seed, own })}`}
        />
      )}
    </Loaded>
  );
}
