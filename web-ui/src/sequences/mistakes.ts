/** The parts of a message of the form `file:line: cause`. */
export function placeOf(message: string): { file: string; line: number; cause: string } | undefined {
  const [, file, line, cause] = /^([^:]+):(\d+): (.*)$/s.exec(message) ?? [];
  return file && cause ? { file, line: Number(line), cause } : undefined;
}

/** Good enough to show a few lines. What counts is the server's reading. */
export function textOf(octets: Uint8Array): string {
  const [first, second] = octets;
  const little = (first === 0xff && second === 0xfe) || second === 0;
  const big = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(octets).replaceAll(/\r{1,2}\n|\r/g, '\n');
}
