import type { ListedTelegram } from '../../../api/types';
import type { Trace } from '../../live/Trace';

export type Line = 'main' | 'sub';

/** Further back than this, the same frame on the other line is taken for another one. */
const LOOK_BACK = 40;

const L_BUSMON_IND = 0x2b;
const L_DATA = [0x11, 0x29, 0x2e];

export function lineOf(port: string | null): Line | undefined {
  return (['main', 'sub'] as const).find((line) => port === line || port?.startsWith(`${line} `));
}

export function isMonitor(port: string | null): boolean {
  return port?.endsWith(' monitor') ?? false;
}

export function hasTwoLines({ ports }: Trace): boolean {
  return [...ports].some(lineOf);
}

interface LineFrame {
  hops: number;
  /** What a coupler leaves as it is: the addresses and the TPDU. */
  identity: string;
}

function frameAt(octets: number[], addresses: number, hops: number, tpdu: number, end?: number) {
  const hopsOctet = octets[hops];
  if (hopsOctet === undefined || octets.length <= tpdu) return undefined;
  const identity = [
    hopsOctet >> 7,
    ...octets.slice(addresses, addresses + 4),
    ...octets.slice(tpdu, end),
  ].join();
  return { hops: (hopsOctet >> 4) & 7, identity };
}

/** The data frame in a cEMI message, whether an interface or a monitor reports it. */
export function frameOf({ layer, octets: hex, defectCount }: ListedTelegram): LineFrame | undefined {
  if (layer !== 'cemi' || defectCount > 0) return undefined;
  const [code = 0, skipped = 0, ...rest] = (hex.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  const octets = rest.slice(skipped);
  if (L_DATA.includes(code)) return frameAt(octets, 2, 1, 7);
  const control = octets[0] ?? 0;
  if (code !== L_BUSMON_IND || (control & 0x53) !== 0x10) return undefined;
  return control & 0x80 ? frameAt(octets, 1, 5, 6, -1) : frameAt(octets, 2, 1, 7, -1);
}

/** Whether this is the device's copy of a frame that the tester sent on the other line, in the same step. */
export function hasCrossed(telegram: ListedTelegram, trace: Trace): boolean {
  const identity = frameOf(telegram)?.identity;
  if (identity === undefined || telegram.direction === 'sent') return false;
  for (let number = telegram.number - 1; number >= telegram.number - LOOK_BACK; number--) {
    const earlier = trace.find(number);
    if (!earlier || earlier.case !== telegram.case || earlier.step !== telegram.step) return false;
    if (earlier.direction === 'sent' && frameOf(earlier)?.identity === identity)
      return lineOf(earlier.port) !== lineOf(telegram.port);
  }
  return false;
}
