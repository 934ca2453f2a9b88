import { useState } from 'react';
import { Area, AreaChart, CartesianGrid, ReferenceArea, ReferenceLine, XAxis, YAxis } from 'recharts';
import type { Tone } from '../shared/tone';
import { Octets } from './Octets';
import type { Plot, Spot } from './queries';
import { axisOf, type Stretch } from './stretch';
import classes from './Waveform.module.css';

const AXIS_WIDTH = 64;
const RIGHT_MARGIN = 28;
const COLOURS = ['var(--active)', 'var(--broken)'];
const TICK = { fill: 'var(--quiet)', fontSize: 11 };

interface Props {
  plot: Plot;
  marked: { spot: Spot; tone: Tone } | undefined;
  onZoom: (stretch: Stretch) => void;
}

/** The channels as bands from their lowest to their highest value, with a reading's place and limits. */
export function WaveformChart({ plot, marked, onZoom }: Props) {
  const [dragged, setDragged] = useState<Stretch>();
  const { ticks, label } = axisOf(plot);
  const unit = plot.plotted[0]?.unit ?? '';

  function release() {
    if (dragged && dragged.from !== dragged.to) {
      onZoom({ from: Math.min(dragged.from, dragged.to), to: Math.max(dragged.from, dragged.to) });
    }
    setDragged(undefined);
  }

  return (
    <div>
      <div style={{ marginLeft: AXIS_WIDTH, marginRight: RIGHT_MARGIN }}>
        <Octets plot={plot} onZoom={onZoom} />
      </div>
      <div
        className={classes.chart}
        role="img"
        aria-label={`Waveform from ${label(plot.from)} to ${label(plot.to)}`}
      >
        <AreaChart
          responsive
          width="100%"
          height={280}
          data={columnsOf(plot)}
          margin={{ top: 8, right: RIGHT_MARGIN, bottom: 0, left: 0 }}
          accessibilityLayer={false}
          onMouseDown={({ activeLabel: at }) => typeof at === 'number' && setDragged({ from: at, to: at })}
          onMouseMove={({ activeLabel: at }) =>
            dragged && typeof at === 'number' && setDragged({ ...dragged, to: at })
          }
          onMouseUp={release}
          onMouseLeave={release}
        >
          <CartesianGrid stroke="var(--border)" strokeOpacity={0.6} />
          <XAxis
            type="number"
            dataKey="at"
            domain={[plot.from, plot.to]}
            allowDataOverflow
            ticks={ticks}
            tickFormatter={label}
            tick={TICK}
            stroke="var(--border)"
          />
          <YAxis
            width={AXIS_WIDTH}
            domain={['auto', 'auto']}
            allowDecimals={unit !== ''}
            tickFormatter={(level: number) => `${Number(level.toPrecision(5))} ${unit}`}
            tick={TICK}
            stroke="var(--border)"
          />
          {marked && <Marks plot={plot} {...marked} />}
          {plot.plotted.map(({ name }, index) => (
            <Area
              key={name}
              dataKey={({ levels }: { levels: number[][] }) => levels[index]}
              stroke={COLOURS[index]}
              fill={COLOURS[index]}
              fillOpacity={1}
              activeDot={false}
              isAnimationActive={false}
            />
          ))}
          {dragged && (
            <ReferenceArea x1={dragged.from} x2={dragged.to} fill="var(--quiet)" fillOpacity={0.2} />
          )}
        </AreaChart>
      </div>
    </div>
  );
}

function columnsOf({ from, to, plotted }: Plot) {
  const count = plotted[0]?.lowest.length ?? 0;
  return Array.from({ length: count }, (_, column) => ({
    at: from + ((column + 0.5) * (to - from)) / count,
    levels: plotted.map(({ lowest, highest }) => [lowest[column], highest[column]]),
  }));
}

function Marks({ plot, spot, tone }: { plot: Plot; spot: Spot; tone: Tone }) {
  const colour = `var(--${tone})`;
  const line = { stroke: 'var(--mantine-color-text)', strokeDasharray: '4 3' };
  return (
    <>
      {spot.to >= plot.from && spot.from <= plot.to && (
        <ReferenceArea
          x1={Math.max(spot.from, plot.from)}
          x2={Math.min(spot.to, plot.to)}
          fill={colour}
          fillOpacity={0.16}
          stroke={colour}
          strokeOpacity={0.5}
        />
      )}
      {limitsOf(spot.times).map(({ at, name }) => (
        <ReferenceLine
          key={name}
          x={at}
          {...line}
          label={{ value: name, position: name === 'min' ? 'insideTopRight' : 'insideTopLeft', ...TICK }}
        />
      ))}
      {limitsOf(spot.levels).map(({ at, name }) => (
        <ReferenceLine
          key={name}
          y={at}
          {...line}
          ifOverflow="extendDomain"
          label={{ value: name, position: 'right', ...TICK }}
        />
      ))}
    </>
  );
}

function limitsOf(limits: Spot['times']) {
  return [
    { name: 'min', at: limits?.low },
    { name: 'max', at: limits?.high },
  ].flatMap(({ name, at }) => (at == null ? [] : [{ name, at }]));
}
