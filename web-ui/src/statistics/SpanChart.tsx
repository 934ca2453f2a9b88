import { Suspense, lazy, useMemo, useState, type KeyboardEvent, type SyntheticEvent } from 'react';
import { Dim } from '../shared/Dim';
import { Loading } from '../shared/Loading';
import type { SpanBarsProps } from './SpanBars';
import classes from './SpanChart.module.css';

const SpanBars = lazy(async () => ({ default: (await import('./SpanBars')).SpanBars }));

const moves: Record<string, (place: number, bars: number) => number> = {
  ArrowRight: (place) => place + 1,
  ArrowUp: (place) => place + 1,
  ArrowLeft: (place, bars) => (place < 0 ? bars : place) - 1,
  ArrowDown: (place, bars) => (place < 0 ? bars : place) - 1,
  Home: () => 0,
  End: (_, bars) => bars - 1,
};

function moveFocus(event: KeyboardEvent<HTMLDivElement>) {
  const move = moves[event.key];
  if (!move) return;
  event.preventDefault();
  const bars = [...event.currentTarget.querySelectorAll('a')].toSorted(
    (a, b) => Number(a.dataset.span) - Number(b.dataset.span),
  );
  bars[
    move(
      bars.findIndex((bar) => bar === event.target),
      bars.length,
    )
  ]?.focus();
}

/** Bars over time, each a link. The chart is one tab stop, and the arrow keys go from bar to bar. */
export function SpanChart({ name, bars }: { name: string; bars: SpanBarsProps }) {
  const [reading, setReading] = useState<string | null>();
  const read = ({ target }: SyntheticEvent) =>
    setReading((target as Element).closest('a')?.getAttribute('aria-label'));
  // Drawing the bars anew would take the focus from them.
  const chart = useMemo(() => <SpanBars {...bars} />, [bars]);
  return (
    <div>
      <div
        className={classes.chart}
        role="toolbar"
        aria-label={name}
        tabIndex={0}
        onKeyDown={moveFocus}
        onFocus={read}
        onMouseOver={read}
      >
        <Suspense fallback={<Loading what="the chart" />}>{chart}</Suspense>
      </div>
      <Dim>{reading ?? 'Each bar leads to its runs. The arrow keys go from bar to bar.'}</Dim>
    </div>
  );
}
