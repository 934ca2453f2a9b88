import { ErrorBar, ReferenceArea, ReferenceLine, Scatter, ScatterChart, XAxis, YAxis } from 'recharts';
import { lookOfReading } from './looks';
import { plotRange } from './plotRange';
import type { Reading } from './types';

/** One reading with its uncertainty, on a scale whose permitted stretch is shaded. */
export function ReadingPlot({ reading }: { reading: Reading }) {
  const { min, max, unit, title } = reading.quantity;
  const value = Number(reading.value);
  const uncertainty = Number(reading.uncertainty);
  const limits = [min, max].filter((limit) => limit !== null).map(Number);
  const [from, to] = plotRange(limits, value, uncertainty);
  const colour = `var(--${lookOfReading(reading).tone})`;
  return (
    <div role="img" aria-label={`${title} against its limits`}>
      <ScatterChart
        responsive
        width="100%"
        height={42}
        margin={{ top: 2, right: 4, bottom: 0, left: 4 }}
        accessibilityLayer={false}
      >
        <XAxis
          type="number"
          dataKey="value"
          domain={[from, to]}
          allowDataOverflow
          ticks={limits}
          interval="preserveStartEnd"
          tickFormatter={(limit: number) => `${limit} ${unit}`}
          tick={{ fill: 'var(--quiet)', fontSize: 11 }}
          tickSize={2}
          stroke="var(--border)"
          height={18}
        />
        <YAxis type="number" dataKey="row" domain={[-1, 1]} hide />
        <ReferenceArea
          x1={min === null ? from : Number(min)}
          x2={max === null ? to : Number(max)}
          ifOverflow="hidden"
          fill="var(--good)"
          fillOpacity={0.14}
        />
        {limits.map((limit) => (
          <ReferenceLine key={limit} x={limit} stroke="var(--quiet)" />
        ))}
        <Scatter
          data={[{ value, uncertainty, row: 0 }]}
          shape={({ cx, cy }: { cx?: number; cy?: number }) => <circle cx={cx} cy={cy} r={3} fill={colour} />}
          isAnimationActive={false}
        >
          <ErrorBar dataKey="uncertainty" direction="x" width={6} stroke={colour} isAnimationActive={false} />
        </Scatter>
      </ScatterChart>
    </div>
  );
}
