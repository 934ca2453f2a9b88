import { Group, NativeSelect, Stack } from '@mantine/core';
import { lazy, Suspense } from 'react';
import { Link } from 'react-router';
import { lookOfReading } from '../measuring/looks';
import type { Reading } from '../measuring/types';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Loading } from '../shared/Loading';
import { Notice } from '../shared/Notice';
import { Status } from '../shared/Status';
import { useUrlState, withChanges } from '../shared/useUrlState';
import { type PlotSource, usePlot } from './queries';
import { around, type Stretch, within } from './stretch';
import { ZoomButtons } from './ZoomButtons';

const WaveformChart = lazy(() =>
  import('./WaveformChart').then((loaded) => ({ default: loaded.WaveformChart })),
);

/** Takes the plot's place out of the address, as when another capture is attached. */
export const NO_PLACE = { reading: null, from: null, to: null };

function troubled({ outcome }: Reading): boolean {
  return outcome === 'outside' || outcome === 'straddling';
}

function stretchIn(params: URLSearchParams): Stretch | undefined {
  const from = Number.parseFloat(params.get('from') ?? '');
  const to = Number.parseFloat(params.get('to') ?? '');
  return from < to && Number.isFinite(to - from) ? { from, to } : undefined;
}

/** A capture with the place of one reading marked. It opens at the first reading that is not within its limits. */
export function WaveformView({ source, readings }: { source: PlotSource; readings: Reading[] }) {
  const [params, change] = useUrlState();
  const placed = readings.filter(({ spot }) => spot);
  const named = placed.find(({ quantity }) => quantity.id === params.get('reading'));
  const pointed = named ?? placed.find((each) => each.quantity.binding && troubled(each));
  const reading = pointed ?? placed.find(({ quantity }) => quantity.binding) ?? placed[0];
  const marked = reading?.spot ? { spot: reading.spot, tone: lookOfReading(reading).tone } : undefined;
  const query = usePlot(source, stretchIn(params) ?? (pointed?.spot ? around(pointed.spot) : undefined));
  return (
    <Loaded query={query} what="the waveform">
      {(plot) => {
        const whole = { from: plot.start, to: plot.end };
        const zoom = (stretch: Stretch) => change({ ...within(whole, stretch) });
        return (
          <Stack gap="xs">
            <Group justify="space-between" gap="xs">
              {reading && (
                <Group gap="xs">
                  <NativeSelect
                    size="xs"
                    aria-label="Marked reading"
                    value={reading.quantity.id}
                    data={placed.map(({ quantity }) => ({ value: quantity.id, label: quantity.title }))}
                    onChange={(event) => change({ ...NO_PLACE, reading: event.currentTarget.value })}
                  />
                  <Status {...lookOfReading(reading)} />
                  <Link to={withChanges(params, { ...NO_PLACE, reading: reading.quantity.id })} replace>
                    Go to its place
                  </Link>
                </Group>
              )}
              <ZoomButtons shown={stretchIn(params) ?? plot} whole={whole} onZoom={zoom} />
            </Group>
            <Suspense fallback={<Loading what="the plot" />}>
              <WaveformChart plot={plot} marked={marked} onZoom={zoom} />
            </Suspense>
            {reading?.spot && (
              <div>
                Shaded: {reading.spot.place}.{' '}
                <code>
                  {reading.value} ± {reading.uncertainty} {reading.quantity.unit}
                </code>
                , limit {reading.quantity.limits}.
              </div>
            )}
            <Dim>
              {plot.plotted.map(({ name }) => name).join(' (blue) and ')}, at {plot.sampleRate}. Drag across
              the plot, or choose an octet, to zoom in.
            </Dim>
            {plot.assumptions.map((assumption) => (
              <Notice key={assumption} tone="quiet">
                {assumption}
              </Notice>
            ))}
          </Stack>
        );
      }}
    </Loaded>
  );
}
