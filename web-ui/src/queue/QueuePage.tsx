import { Group } from '@mantine/core';
import { Link } from 'react-router';
import type { Rig, RunSummary } from '../api/types';
import { useRigs } from '../rigs/queries';
import { RigStatus } from '../rigs/RigStatus';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { groupBy } from '../shared/groupBy';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { optionsOf } from '../shared/options';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useUrlState, withChanges } from '../shared/useUrlState';
import { useQueue } from './queries';
import { QueueRow } from './QueueRow';

export function QueuePage() {
  const [params, change] = useUrlState();
  const lab = params.get('lab') ?? undefined;
  const user = params.get('user') ?? '';
  const queue = useQueue(lab);
  const rigs = useRigs().data ?? [];
  const labs = optionsOf(rigs.map((rig) => rig.lab));
  const runs = queue.data?.items.filter((run) => user === '' || run.queuedBy === user) ?? [];
  const byRig = groupBy(runs, (run) => run.schedule.rigId).map(([id, its]) => {
    const rig = rigs.find((each) => each.id === id);
    return {
      id,
      rig,
      its,
      title: `${labs.length > 1 ? `${rig?.lab ?? its[0]?.lab}/` : ''}${rig?.name ?? its[0]?.rig}`,
    };
  });
  const { operate } = useMay();

  const filters = (
    <Group gap="xs" role="search">
      {(labs.length > 1 || lab) && (
        <FilterSelect
          label="Lab"
          all="Any lab"
          options={labs}
          value={lab ?? ''}
          onChange={(chosen) => change({ lab: chosen })}
        />
      )}
      <FilterSelect
        label="User"
        all="Any user"
        options={optionsOf(queue.data?.items.map((run) => run.queuedBy) ?? [])}
        value={user}
        onChange={(chosen) => change({ user: chosen })}
      />
    </Group>
  );

  return (
    <Page
      title="Queue"
      lead="Bookings come first, then priority. Within a priority, users take turns."
      actions={filters}
    >
      <Loaded query={queue} what="the queue">
        {({ items, total }) => (
          <>
            {total > items.length && (
              <Notice tone="open">
                Only the oldest {items.length} of {total} runs are shown.
              </Notice>
            )}
            {runs.length === 0 && (
              <Empty>
                Nothing runs and nothing waits. {operate && <Link to="/runs/new">Queue a run</Link>}
              </Empty>
            )}
            {byRig
              .toSorted((one, other) => one.title.localeCompare(other.title))
              .map(({ id, title, rig, its }) => (
                <RigQueue key={id} title={title} rig={rig} runs={its} />
              ))}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function RigQueue({ title, rig, runs }: { title: string; rig: Rig | undefined; runs: RunSummary[] }) {
  const aside = rig && (
    <Group gap="md">
      <RigStatus rig={rig} />
      <Link
        to={`/calendar${withChanges(new URLSearchParams(), { lab: rig.lab, rig: rig.name, view: 'week' })}`}
      >
        Calendar
      </Link>
    </Group>
  );
  return (
    <Panel title={title} aside={aside} flush>
      <Rows>
        {runs.map((run) => (
          <QueueRow key={run.id} run={run} />
        ))}
      </Rows>
    </Panel>
  );
}
