import { formatInstant } from './timeFormat';

export function Time({ at, precise = false }: { at: string; precise?: boolean }) {
  return (
    <time dateTime={at} title={at} style={{ whiteSpace: 'nowrap' }}>
      {formatInstant(at, precise)}
    </time>
  );
}
