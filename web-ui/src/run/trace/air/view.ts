/** The stretch of time that the timeline shows, in milliseconds. */
export interface View {
  from: number;
  span: number;
}

export const USUAL_SPAN = 500;
const NARROWEST = 10;
const WIDEST = 3_600_000;
const TICKS = 6;

export function limitSpan(span: number): number {
  return Math.round(Math.min(WIDEST, Math.max(NARROWEST, span)));
}

/** The style that puts a stretch of time in its place, cut off a little outside the view. */
export function placeIn({ from, span }: View, start: number, end: number): { left: string; width: string } {
  const percent = (time: number) => Math.min(101, Math.max(-1, ((time - from) / span) * 100));
  return { left: `${percent(start)}%`, width: `${percent(end) - percent(start)}%` };
}

export function shows({ from, span }: View, start: number, end: number): boolean {
  return end >= from && start <= from + span;
}

/** Round times within the view, each with its label. */
export function ticksOf({ from, span }: View): { time: number; label: string }[] {
  const decade = 10 ** Math.floor(Math.log10(span / TICKS));
  const step = decade * ([1, 2, 5].find((factor) => span / (decade * factor) <= TICKS) ?? 10);
  const ticks = [];
  for (let count = Math.ceil(from / step); count * step < from + span; count++) {
    const time = count * step + 0;
    const inSeconds = step >= 1000 || Math.abs(from) >= 1000;
    const decimals = Math.max(0, 3 - Math.floor(Math.log10(step)));
    ticks.push({ time, label: inSeconds ? `${(time / 1000).toFixed(decimals)} s` : `${time} ms` });
  }
  return ticks;
}
