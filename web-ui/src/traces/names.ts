import type { TraceFinding, UploadedTrace } from './queries';

const formats: Record<string, string> = { 'ets-xml': 'ETS monitor XML', hex: 'Lines of hex' };

const kinds: Record<string, string> = {
  'bad-length': 'Bad length',
  'bad-check-octet': 'Bad check octet',
  'illegal-value': 'Illegal value',
  'sequence-gap': 'Sequence gap',
  'sequence-reused': 'Counter reused',
  'missing-ack': 'No acknowledgement',
  'missing-answer': 'No answer',
  'late-answer': 'Late answer',
  'wrong-format': 'Wrong frame format',
  'false-repeat': 'False repeat flag',
  'bad-timing': 'Bad timing',
};

export const layers = [
  { value: 'knxip', label: 'KNXnet/IP' },
  { value: 'cemi', label: 'cEMI' },
  { value: 'emi1', label: 'EMI1' },
  { value: 'emi2', label: 'EMI2' },
  { value: 'tp1', label: 'TP1' },
  { value: 'ft12', label: 'FT1.2' },
  { value: 'usb', label: 'USB' },
  { value: 'rf', label: 'KNX RF' },
];

export function nameOfFormat({ summary: { format } }: UploadedTrace): string {
  return formats[format] ?? format;
}

export function nameOfLayer(id: string): string {
  return layers.find(({ value }) => value === id)?.label ?? (id === 'air' ? 'KNX RF with its channels' : id);
}

export function nameOfKind(kind: string): string {
  return kinds[kind] ?? kind;
}

/** What a telegram's place in the file counts. */
export function unitOf({ summary: { format } }: UploadedTrace): 'Packet' | 'Line' {
  return format.startsWith('pcap') ? 'Packet' : 'Line';
}

/** Such a finding repeats one of the telegram's defects, which the trace view shows anyway. */
export function isDefect({ kind, clause }: TraceFinding): boolean {
  return !clause && ['bad-length', 'bad-check-octet', 'illegal-value'].includes(kind);
}

export function formatSize(octets: number): string {
  if (octets < 1024) return `${octets} octets`;
  return octets < 1024 * 1024
    ? `${Math.round(octets / 1024)} KiB`
    : `${(octets / 1024 / 1024).toFixed(1)} MiB`;
}
