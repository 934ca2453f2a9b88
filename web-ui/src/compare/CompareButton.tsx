import { Button } from '@mantine/core';
import { GitCompareIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import type { Run } from '../api/types';
import { withChanges } from '../shared/useUrlState';

export function CompareButton({ to, children }: { to: string; children: string }) {
  return (
    <Button component={Link} to={to} size="xs" variant="default" leftSection={<GitCompareIcon />}>
      {children}
    </Button>
  );
}

/** Leads to the other runs of the same device or, for one that is not registered, of the same rig. */
export function CompareRun({ run }: { run: Run }) {
  const kin = run.declared ? { device: run.declared.device } : { lab: run.lab, rig: run.rig };
  return (
    <CompareButton to={`/runs${withChanges(new URLSearchParams(), { ...kin, compare: run.id })}`}>
      Compare
    </CompareButton>
  );
}
