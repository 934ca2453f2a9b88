export const viewersZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** While a year is typed, a date field passes through the years 2, 20 and 202. */
export function dayIn(params: URLSearchParams, key: string): string | undefined {
  const day = params.get(key);
  return day && !/^0\d{3}-/.test(day) ? day : undefined;
}
