import { Button, Group, NativeSelect, Stack } from '@mantine/core';
import { PlayIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import type { Schemas } from '../api/types';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import classes from './Campaign.module.css';
import { type Campaign, usePlan, useQueueCases } from './queries';
import { SheetLink } from './SheetLink';

const NAMED = 8;

/** What one click would queue, and what to do about the other open cases. */
export function OpenWork({ campaign }: { campaign: Campaign }) {
  const [params, change] = useUrlState();
  const plan = usePlan(campaign, params.get('lab') ?? undefined);
  const queue = useQueueCases(campaign.id);
  const { labs } = campaign.dossier;
  const where = useMay().administer && labs.length > 1 && (
    <NativeSelect
      size="xs"
      aria-label="Lab"
      data={labs.map(({ id, name }) => ({ value: id, label: name }))}
      value={plan.data?.lab}
      onChange={(event) => change({ lab: event.currentTarget.value })}
    />
  );
  return (
    <Panel title="Still open" aside={where}>
      <Loaded query={plan} what="what is open">
        {({ lab, device, rig, obstacle, cases, leftOut }) => (
          <Stack gap="sm">
            {obstacle && (
              <Notice tone="open" action={device && <Link to={`/devices/${device}`}>See the device</Link>}>
                {obstacle}
              </Notice>
            )}
            {!obstacle && cases.length > 0 && (
              <Group gap="xs">
                <Button
                  size="xs"
                  leftSection={<PlayIcon />}
                  loading={queue.isPending}
                  onClick={() => queue.mutate({ lab })}
                >
                  Queue {count(cases.length, 'open case')}
                </Button>
                <Dim>on {rig}</Dim>
              </Group>
            )}
            {queue.error && <Notice tone="bad">{queue.error.message}</Notice>}
            {leftOut.length > 0 && (
              <ul className={classes.entries}>
                {leftOut.map((group) => (
                  <LeftOut key={group.reason} campaign={campaign} group={group} device={device} />
                ))}
              </ul>
            )}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}

function LeftOut({
  campaign,
  group,
  device,
}: {
  campaign: Campaign;
  group: Schemas['LeftOutCases'];
  device: string | null;
}) {
  const [params] = useUrlState();
  const { cause, reason, cases } = group;
  const link = (id: string) =>
    cause === 'sheet' && device ? (
      <SheetLink key={id} campaign={campaign} device={device} caseId={id}>
        <code>{id}</code>
      </SheetLink>
    ) : (
      <Link
        key={id}
        replace
        to={`?${new URLSearchParams({ ...Object.fromEntries(params), show: 'open', q: id, case: id })}`}
      >
        <code>{id}</code>
      </Link>
    );
  return (
    <li data-tone={cause === 'pending' ? 'active' : undefined}>
      {reason}
      <Group gap="0 10px">
        {cases.slice(0, NAMED).map(link)}
        {cases.length > NAMED && <Dim>and {cases.length - NAMED} more</Dim>}
      </Group>
    </li>
  );
}
