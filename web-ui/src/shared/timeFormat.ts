const wallClock = new Intl.DateTimeFormat('en-GB', {
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  fractionalSecondDigits: 3,
  hourCycle: 'h23',
  timeZoneName: 'short',
});

function partsOf(instant: string) {
  const parts = wallClock.formatToParts(new Date(instant));
  const part = (type: Intl.DateTimeFormatPartTypes) => parts.find((each) => each.type === type)?.value ?? '';
  return {
    date: `${part('year')}-${part('month')}-${part('day')}`,
    time: `${part('hour')}:${part('minute')}:${part('second')}`,
    millis: part('fractionalSecond'),
    zone: part('timeZoneName'),
  };
}

/** In the viewer's zone, with the date in the one order that labs in all countries read alike. */
export function formatInstant(instant: string, precise = false): string {
  const { date, time, millis, zone } = partsOf(instant);
  return `${date} ${time}${precise ? `.${millis}` : ''} ${zone}`;
}

/** For a column whose heading names the zone. */
export function formatTimeOfDay(instant: string): string {
  const { time, millis } = partsOf(instant);
  return `${time}.${millis}`;
}

export function zoneAt(instant: string): string {
  return partsOf(instant).zone;
}

export function formatDuration(from: string, to: string): string {
  const millis = Math.max(0, Date.parse(to) - Date.parse(from));
  if (millis < 1000) return `${millis} ms`;
  return formatSeconds(millis / 1000);
}

export function formatSeconds(exact: number): string {
  const seconds = Math.round(exact);
  if (seconds > 0 && seconds % 3600 === 0) return `${seconds / 3600} h`;
  if (seconds > 0 && seconds < 3600 && seconds % 60 === 0) return `${seconds / 60} min`;
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  return `${Math.floor(seconds / 3600)} h ${Math.floor((seconds % 3600) / 60)} min`;
}

/** For an estimate, whose seconds would mean nothing. */
export function formatRoughly(seconds: number): string {
  if (seconds < 45) return 'less than a minute';
  const step = seconds < 1800 ? 60 : 300;
  return `about ${formatSeconds(Math.round(seconds / step) * step)}`;
}
