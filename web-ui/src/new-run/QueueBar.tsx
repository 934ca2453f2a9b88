import { Button, Group } from '@mantine/core';
import type { Catalog, Rig } from '../api/types';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Simulated } from '../shared/Simulated';
import { count } from '../shared/words';
import { type Draft, obstacleTo } from './draft';
import classes from './QueueBar.module.css';

interface Props {
  catalog: Catalog;
  draft: Draft;
  pending: boolean;
  error: Error | null;
}

function delayOn(rig: Rig, catalog: Catalog): string | undefined {
  if (rig.catalogVersion !== catalog.version)
    return 'Its agent has another version of the catalog and cannot run this one.';
  if (rig.state === 'offline') return 'The run will wait until the rig is online.';
  if (rig.state === 'needs-attention') return 'The run will wait until the rig has been seen to.';
  return rig.state === 'running' ? 'The run will wait until the rig is free.' : undefined;
}

/** Says what will happen, beside the button that makes it so. */
export function QueueBar({ catalog, draft, pending, error }: Props) {
  const { rig, cases } = draft;
  const hindered = cases.filter((each) => obstacleTo(each, draft, catalog)).length;
  const ready = rig !== undefined && cases.length > 0;
  return (
    <div className={classes.bar}>
      {error && <Notice tone="bad">The run was not queued. {error.message}</Notice>}
      <Group justify="space-between" wrap="nowrap">
        {ready ? (
          <div>
            <Group gap="xs">
              <b>
                {count(cases.length, 'case')} on {rig.name}
              </b>{' '}
              {rig.simulated && <Simulated />}
            </Group>
            <Dim>
              {hindered > 0 && `${hindered} of them will be recorded as not run or not applicable. `}
              {delayOn(rig, catalog)}
            </Dim>
          </div>
        ) : (
          <span>{rig ? 'Choose at least one case.' : 'Choose a rig.'}</span>
        )}
        <Button type="submit" flex="none" disabled={!ready} loading={pending}>
          Queue run
        </Button>
      </Group>
    </div>
  );
}
