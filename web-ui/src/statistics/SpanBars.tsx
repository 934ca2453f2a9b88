import '@mantine/charts/styles.css';
import { BarChart } from '@mantine/charts';
import { Link } from 'react-router';
import type { RunSet } from './queries';
import { pathOf } from './RunsLink';

export interface Bar {
  series: string;
  value: number;
  /** The bar in words. */
  label: string;
  runs: RunSet;
}

export interface SpanBarsProps {
  series: { name: string; color: string }[];
  spans: { tick: string; bars: Bar[] }[];
  stacked: boolean;
  format: (value: number) => string;
}

/** So that a single fail among thousands of passes can be seen and hit. */
const LEAST_SHARE = 0.02;

export function SpanBars({ series, spans, stacked, format }: SpanBarsProps) {
  const tallest = Math.max(1, ...spans.flatMap(({ bars }) => bars.map(({ value }) => value)));
  const data = spans.map(({ bars }, span) => ({
    span,
    ...Object.fromEntries(bars.map((bar) => [bar.series, Math.max(bar.value, tallest * LEAST_SHARE)])),
  }));
  return (
    <BarChart
      h={220}
      data={data}
      dataKey="span"
      series={series}
      type={stacked ? 'stacked' : 'default'}
      withTooltip={false}
      tickLine="none"
      strokeDasharray="0"
      gridColor="var(--border)"
      textColor="var(--quiet)"
      maxBarWidth={48}
      valueFormatter={format}
      xAxisProps={{ tickFormatter: (span: number) => spans[span]?.tick ?? '', minTickGap: 24 }}
      yAxisProps={{ allowDecimals: false, width: 'auto' }}
      barChartProps={{
        accessibilityLayer: false,
        barGap: 1,
        barCategoryGap: '14%',
        margin: { top: 8, left: 10, right: 8 },
      }}
      barProps={({ name }) => ({
        shape: ({ x, y, width, height, fill, payload }) => {
          const { span } = payload as { span: number };
          const bar = spans[span]?.bars.find((each) => each.series === name);
          if (!bar) return <g />;
          return (
            <Link to={pathOf(bar.runs)} aria-label={bar.label} tabIndex={-1} data-span={span}>
              <rect x={x} y={y} width={width} height={height} fill={fill} />
            </Link>
          );
        },
      })}
    />
  );
}
