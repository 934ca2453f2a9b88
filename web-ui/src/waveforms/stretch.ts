/** A part of a capture, in seconds on the capture's own axis. */
export interface Stretch {
  from: number;
  to: number;
}

const NARROWEST = 1e-6;
/** A character of TP1 lasts 1.15 ms, so a pulse is shown with its neighbours. */
const LEAST_AROUND_A_SPOT = 0.3e-3;
const TICKS = 6;

/** Moves and shortens a stretch until it lies in the capture. */
export function within(whole: Stretch, { from, to }: Stretch): Stretch {
  const length = Math.min(Math.max(to - from, NARROWEST), whole.to - whole.from);
  const start = Math.max(whole.from, Math.min((from + to - length) / 2, whole.to - length));
  return { from: start, to: start + length };
}

export function scaled({ from, to }: Stretch, factor: number): Stretch {
  const growth = ((to - from) * (factor - 1)) / 2;
  return { from: from - growth, to: to + growth };
}

export function moved({ from, to }: Stretch, share: number): Stretch {
  const by = (to - from) * share;
  return { from: from + by, to: to + by };
}

export function around({ from, to }: Stretch): Stretch {
  const margin = Math.max(to - from, LEAST_AROUND_A_SPOT) / 2;
  return { from: from - margin, to: to + margin };
}

/** Round instants for the axis, and their labels in a unit that suits the distance between them. */
export function axisOf({ from, to }: Stretch) {
  const rough = (to - from) / TICKS;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil(from / step);
  const ticks = Array.from(
    { length: Math.floor(to / step) - first + 1 },
    (_, index) => (first + index) * step,
  );
  const reach = Math.max(Math.abs(from), Math.abs(to));
  const [unit, perSecond] = reach >= 1 ? ['s', 1] : reach >= 1e-3 ? ['ms', 1e3] : ['µs', 1e6];
  const digits = Math.max(0, Math.ceil(-Math.log10(step * perSecond) - 1e-9));
  return { ticks, label: (seconds: number) => `${(seconds * perSecond).toFixed(digits)} ${unit}` };
}
