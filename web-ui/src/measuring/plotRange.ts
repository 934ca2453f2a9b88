const MARGIN = 0.18;

/** The stretch of the axis that shows the limits and the whole of the reading's uncertainty. */
export function plotRange(limits: number[], value: number, uncertainty: number): [number, number] {
  const marks = [...limits, value - uncertainty, value + uncertainty];
  const low = Math.min(...marks);
  const high = Math.max(...marks);
  // Without a least span, a reading of 5 and one of 11.9 against a limit of 12 would look alike.
  const span = Math.max(high - low, limits.length < 2 ? Math.abs(limits[0] ?? 0) / 2 : 0) || 1;
  const middle = (low + high) / 2;
  return [middle - span * (0.5 + MARGIN), middle + span * (0.5 + MARGIN)];
}
