import { expect, test } from 'vitest';
import { placeOf, textOf } from './mistakes';

test('a place is taken only from the start of a message', () => {
  expect(placeOf("my tests.yaml:12: There is a block 'a' at b.yaml:3: already.")).toEqual({
    file: 'my tests.yaml',
    line: 12,
    cause: "There is a block 'a' at b.yaml:3: already.",
  });
  expect(placeOf('a.yaml: See b.yaml:3: there.')).toBeUndefined();
});

test('lines are counted as the server counts them, however the file was saved', () => {
  expect(textOf(Uint8Array.of(0xff, 0xfe, 0x61, 0, 13, 0, 10, 0, 0x62, 0))).toBe('a\nb');
  expect(textOf(Uint8Array.of(0xef, 0xbb, 0xbf, 0x61, 13, 0x62))).toBe('a\nb');
});
