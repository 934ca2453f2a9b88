import { Button } from '@mantine/core';
import { GitCompareIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import type { RunSummary } from '../api/types';
import { compareRunsPath } from '../compare/paths';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { useUrlState } from '../shared/useUrlState';
import { useRun } from './queries';
import { nameOfRun } from './runStates';

/** The first press picks a run, which the address keeps through filters and pages. The second compares. */
export function ComparePick({ run }: { run: RunSummary }) {
  const [params, change] = useUrlState();
  const picked = params.get('compare');
  if (picked && picked !== run.id) return <CompareWith picked={picked} run={run} />;
  return (
    <Button
      size="compact-xs"
      variant={picked ? 'light' : 'default'}
      leftSection={<GitCompareIcon size={12} />}
      aria-pressed={picked !== null}
      aria-label={`${picked ? 'Picked' : 'Compare'}: ${nameOfRun(run)}`}
      onClick={() => change({ compare: picked ? null : run.id })}
    >
      {picked ? 'Picked' : 'Compare'}
    </Button>
  );
}

/** The older run goes to the left. */
function CompareWith({ picked, run }: { picked: string; run: RunSummary }) {
  const first = useRun(picked).data;
  const older = first !== undefined && Date.parse(run.queuedAt) < Date.parse(first.queuedAt);
  return (
    <Button
      component={Link}
      to={older ? compareRunsPath(run.id, picked) : compareRunsPath(picked, run.id)}
      size="compact-xs"
      variant="default"
      leftSection={<GitCompareIcon size={12} />}
      aria-label={`With this: ${nameOfRun(run)}`}
    >
      With this
    </Button>
  );
}

export function PickedNotice({ id }: { id: string }) {
  const [, change] = useUrlState();
  const cancel = (
    <Button size="compact-xs" variant="default" onClick={() => change({ compare: null })}>
      Cancel
    </Button>
  );
  return (
    <Loaded query={useRun(id)} what="the picked run">
      {(run) => (
        <Notice tone="active" action={cancel}>
          Choose the run to compare with <Link to={`/runs/${id}`}>{nameOfRun(run)}</Link>.
        </Notice>
      )}
    </Loaded>
  );
}
