/** The row that a key moves to in a list, or undefined for a key that does not move. */
export function rowAfterKey(key: string, row: number, rows: number, rowsInView = 10): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: row + 1,
    ArrowUp: row - 1,
    PageDown: row + rowsInView,
    PageUp: row - rowsInView,
    Home: 0,
    End: rows - 1,
  };
  const next = moves[key];
  return next === undefined ? undefined : Math.max(0, Math.min(rows - 1, next));
}
