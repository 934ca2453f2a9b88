import { Button, Group } from '@mantine/core';
import type { Catalog, Rig } from '../api/types';
import { ActionBar } from '../shared/ActionBar';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Simulated } from '../shared/Simulated';
import { formatRoughly } from '../shared/timeFormat';
import { count } from '../shared/words';
import { type Draft, obstacleTo, requestOf } from './draft';

interface Props {
  catalog: Catalog;
  draft: Draft;
  estimate: { data: { seconds: number } | undefined; error: Error | null };
  pending: boolean;
  error: Error | null;
}

function delayOn(rig: Rig, catalog: Catalog): string | undefined {
  if (rig.catalogVersion !== catalog.version)
    return 'Its agent has another version of the catalog and cannot run this one.';
  if (rig.state === 'offline') return 'The run will wait until the rig is online.';
  if (rig.state === 'needs-attention') return 'The run will wait until the rig has been seen to.';
  if (rig.state === 'booked') return 'The rig is booked, and only its holder’s runs start.';
  return rig.state === 'free' ? undefined : 'The run will wait until the rig is free.';
}

/** Says what will happen, beside the button that makes it so. */
export function QueueBar({ catalog, draft, estimate, pending, error }: Props) {
  const { rig, cases } = draft;
  const verdicts = cases.map((each) => obstacleTo(each, draft, catalog)?.verdict);
  const applicable = verdicts.filter((verdict) => verdict !== 'not-applicable').length;
  const runnable = verdicts.filter((verdict) => verdict === undefined).length;
  const ready = requestOf(draft) !== undefined;
  return (
    <ActionBar>
      {error && <Notice tone="bad">The run was not queued. {error.message}</Notice>}
      {!error && ready && estimate.error && <Notice tone="open">{estimate.error.message}</Notice>}
      {cases
        .filter(({ onlyByName }) => onlyByName)
        .map(({ id, title, purpose }) => (
          <Notice key={id} tone="bad">
            <b>
              {id} {title} destroys settings of the device.
            </b>{' '}
            {purpose}
          </Notice>
        ))}
      <Group justify="space-between" wrap="nowrap">
        {ready ? (
          <div>
            <Group gap="xs">
              <b>
                {count(cases.length, 'case')} on{' '}
                {rig && !draft.anyRig ? rig.name : 'any rig that holds the device'}
              </b>{' '}
              {rig?.simulated && <Simulated />}
            </Group>
            <output aria-label="What will run">
              Applicable: {applicable}
              {rig && ` · ${draft.anyRig ? rig.name : 'This rig'} can run: ${runnable}`}
              {estimate.data && ` · Takes ${formatRoughly(estimate.data.seconds)}`}
            </output>
            <Dim>{rig ? delayOn(rig, catalog) : 'The run will wait until a rig holds the device.'}</Dim>
          </div>
        ) : (
          <span>{cases.length === 0 ? 'Choose at least one case.' : 'Choose a rig.'}</span>
        )}
        <Button type="submit" flex="none" disabled={!ready} loading={pending}>
          Queue run
        </Button>
      </Group>
    </ActionBar>
  );
}
