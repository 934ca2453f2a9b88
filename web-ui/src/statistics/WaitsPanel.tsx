import { ColorSwatch, Group, Stack } from '@mantine/core';
import { useMemo } from 'react';
import type { Schemas } from '../api/types';
import { describeWaits } from '../runs/waits';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useViewChoice } from '../shared/useViewChoice';
import { count } from '../shared/words';
import { Meter } from './Meter';
import { useQueueWaits, type Selection } from './queries';
import { RunsLink } from './RunsLink';
import { SpanChart } from './SpanChart';
import { formatMillis, nameOfSpan, tickOf } from './spans';

type Waits = Schemas['QueueWaits'];

const views = { time: 'Over time', length: 'By length', table: 'Table' };

const figures = [
  { name: 'medianMillis', word: 'Median', color: 'var(--active)' },
  {
    name: 'ninetiethMillis',
    word: '90th percentile',
    color: 'color-mix(in srgb, var(--active) 40%, transparent)',
  },
] as const;

/** The axis counts in the largest of these that the longest bar reaches twice, so that its marks are round. */
const units = [
  { word: 'h', millis: 3_600_000 },
  { word: 'min', millis: 60_000 },
  { word: 's', millis: 1000 },
];

export function WaitsPanel({ selection }: { selection: Selection }) {
  const [view, choice] = useViewChoice('waits', 'View of the waits', views);
  return (
    <Panel title="Waits in the queue" aside={choice} flush={view !== 'time'}>
      <Loaded query={useQueueWaits(selection)} what="the waits">
        {(waits) => {
          if (waits.items.every(({ runs }) => runs.count === 0)) return <Empty>No run started.</Empty>;
          if (view === 'time') return <Chart waits={waits} />;
          return view === 'length' ? <Bands waits={waits} /> : <Table waits={waits} />;
        }}
      </Loaded>
    </Panel>
  );
}

function Chart({ waits }: { waits: Waits }) {
  const bars = useMemo(() => {
    const longest = Math.max(...waits.items.map((span) => span.ninetiethMillis ?? 0));
    const unit = units.find(({ millis }) => longest >= 2 * millis) ?? { word: 'ms', millis: 1 };
    return {
      stacked: false,
      format: (value: number) => `${value}\u00a0${unit.word}`,
      series: figures.map(({ name, color }) => ({ name, color })),
      spans: waits.items.map((span) => ({
        tick: tickOf(span, waits.interval),
        bars: figures.flatMap(({ name, word }) => {
          const millis = span[name];
          if (millis === null) return [];
          const label = `${nameOfSpan(span)}: ${word.toLowerCase()} ${formatMillis(millis)} of ${count(span.runs.count, 'run')}`;
          return [{ series: name, value: millis / unit.millis, label, runs: span.runs }];
        }),
      })),
    };
  }, [waits]);
  return (
    <Stack gap="xs">
      <Group gap="4px 20px">
        {figures.map(({ word, color }) => (
          <Group key={word} gap={6}>
            <ColorSwatch color={color} size={10} radius={2} withShadow={false} />
            {word}
          </Group>
        ))}
      </Group>
      <SpanChart name="Waits over time" bars={bars} />
    </Stack>
  );
}

function Bands({ waits: { bands } }: { waits: Waits }) {
  const most = Math.max(...bands.map(({ runs }) => runs.count));
  return (
    <Rows columns={['Length', 'Runs']}>
      {bands.map(({ atLeastSeconds, underSeconds, runs }) => (
        <tr key={atLeastSeconds}>
          <td width="100%">
            {describeWaits(atLeastSeconds, underSeconds)}
            <Meter tone="active" share={runs.count / most} runs={runs} />
          </td>
          <td>
            <RunsLink runs={runs}>{runs.count.toLocaleString('en')}</RunsLink>
          </td>
        </tr>
      ))}
    </Rows>
  );
}

function Table({ waits }: { waits: Waits }) {
  return (
    <Rows columns={['Ended', 'Runs', ...figures.map(({ word }) => word)]}>
      {waits.items
        .filter(({ runs }) => runs.count > 0)
        .toReversed()
        .map((span) => (
          <tr key={span.from}>
            <td>{nameOfSpan(span)}</td>
            <td>
              <RunsLink runs={span.runs} />
            </td>
            {figures.map(({ name }) => (
              <td key={name}>
                <RunsLink runs={span.runs}>{formatMillis(span[name] ?? 0)}</RunsLink>
              </td>
            ))}
          </tr>
        ))}
    </Rows>
  );
}
