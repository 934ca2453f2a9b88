import type { ListedTelegram } from '../../api/types';
import { searchWords } from '../../shared/words';
import { isMonitor } from './lines/lineFrames';

/** An empty part lets everything through. */
export interface TraceFilter {
  text: string;
  caseId: string;
  port: string;
  direction: string;
  monitorsOnly: boolean;
}

export function readTraceFilter(params: URLSearchParams): TraceFilter {
  return {
    text: params.get('q') ?? '',
    caseId: params.get('in') ?? '',
    port: params.get('port') ?? '',
    direction: params.get('direction') ?? '',
    monitorsOnly: params.get('monitors') === 'only',
  };
}

export const noTraceFilter = { q: null, in: null, port: null, direction: null, monitors: null };

function holdsOctets(telegram: ListedTelegram, wanted: string): boolean {
  const octets = telegram.octets.toLowerCase();
  for (let at = octets.indexOf(wanted); at >= 0; at = octets.indexOf(wanted, at + 1)) {
    if (at % 2 === 0) return true;
  }
  return false;
}

function describe({
  summary,
  case: caseId = '',
  port,
  source,
  destination,
  defectCount,
}: ListedTelegram): string {
  return `${summary} ${caseId} ${port} ${source ?? ''} ${destination ?? ''} ${defectCount > 0 ? 'defects' : ''}`.toLowerCase();
}

/** Words must all occur in the row, and those with a leading minus must not. Hex pairs also find octets. */
function textMatcher(text: string): (telegram: ListedTelegram) => boolean {
  const words = searchWords(text).filter((word) => word !== '-');
  if (words.length === 0) return () => true;
  const hex = words.every((word) => /^([0-9a-f]{2})+$/.test(word)) ? words.join('') : undefined;
  // As separate words, the octets "06 10" would be found all over the addresses and summaries.
  if (hex && words.length > 1) return (telegram) => holdsOctets(telegram, hex);
  return (telegram) => {
    if (hex && holdsOctets(telegram, hex)) return true;
    const row = describe(telegram);
    return words.every((word) => (word.startsWith('-') ? !row.includes(word.slice(1)) : row.includes(word)));
  };
}

export function matcherOf({
  text,
  caseId,
  port,
  direction,
  monitorsOnly,
}: TraceFilter): (telegram: ListedTelegram) => boolean {
  const matchesText = textMatcher(text);
  return (telegram) =>
    (!caseId || telegram.case === caseId) &&
    (!port || telegram.port === port) &&
    (!direction || telegram.direction === direction) &&
    (!monitorsOnly || isMonitor(telegram.port)) &&
    matchesText(telegram);
}
