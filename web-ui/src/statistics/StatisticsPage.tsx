import { Group, SegmentedControl, Stack } from '@mantine/core';
import type { Schemas } from '../api/types';
import { OWN_SUITE } from '../sequences/own';
import { OwnMark } from '../sequences/OwnMark';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Simulated } from '../shared/Simulated';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { FailingPanel } from './FailingPanel';
import { FlippingPanel } from './FlippingPanel';
import { useSummary, type Selection } from './queries';
import { RigUsePanel } from './RigUsePanel';
import { RunsLink } from './RunsLink';
import { selectionOf } from './selection';
import { StatisticsFilters } from './StatisticsFilters';
import { VerdictsPanel } from './VerdictsPanel';
import { WaitsPanel } from './WaitsPanel';

export function StatisticsPage() {
  const [params] = useUrlState();
  const selection = selectionOf(params);
  return (
    <Page title="Statistics">
      <StatisticsFilters selection={selection} />
      <Loaded query={useSummary(selection)} what="the statistics">
        {(summary) => <Figures summary={summary} selection={selection} />}
      </Loaded>
    </Page>
  );
}

function Figures({
  summary,
  selection: given,
}: {
  summary: Schemas['StatisticsSummary'];
  selection: Selection;
}) {
  const [params, change] = useUrlState();
  const { staff } = useMay();
  const onlySimulated = summary.real.count === 0 && summary.simulated.count > 0;
  const simulated = params.has('simulated') ? params.get('simulated') === 'true' : onlySimulated;
  const runs = simulated ? summary.simulated : summary.real;
  const kind = simulated ? 'simulated run' : 'real run';
  const selection = { ...given, simulated };
  const waits = <WaitsPanel selection={selection} />;
  // No panel may keep the figures of one selection under the heading of the next.
  return (
    <>
      <Group gap="xs">
        <SegmentedControl
          size="xs"
          aria-label="Real or simulated"
          data={[
            { value: 'false', label: `Real (${summary.real.count.toLocaleString('en')})` },
            { value: 'true', label: `Simulated (${summary.simulated.count.toLocaleString('en')})` },
          ]}
          value={String(simulated)}
          onChange={(value) => change({ simulated: value })}
        />
        <div>
          <RunsLink runs={runs}>{count(runs.count, kind)}</RunsLink> ended from {summary.from} to {summary.to}
          , by the days of {summary.zone}.
        </div>
        {simulated && <Simulated />}
        {given.suite === OWN_SUITE && <OwnMark />}
      </Group>
      {runs.count === 0 ? (
        <Empty>No {kind} that matches the filters ended in this period.</Empty>
      ) : (
        <Stack key={runs.query}>
          <VerdictsPanel selection={selection} />
          <Columns even side={<FlippingPanel selection={selection} />}>
            <FailingPanel selection={selection} />
          </Columns>
          {staff ? (
            <Columns even side={waits}>
              <RigUsePanel selection={selection} />
            </Columns>
          ) : (
            waits
          )}
        </Stack>
      )}
    </>
  );
}
