import { expect, test } from 'vitest';
import { blankDraft, requestOf, withImport, withReading } from './draft';
import type { SheetFile } from './queries';

const subject = { device: 'd', declarationVersion: 1, catalogVersion: 'v', case: 'tp1/1.1.1-dc' };

function aFile(id: string): SheetFile {
  return { id, name: id, mediaType: '', size: 1, sha256: '', addedBy: '', addedAt: '' };
}

test('an import keeps the readings that its file lacks, and the file before it', () => {
  const first = withImport(withReading(blankDraft, 'typed', { value: '1' }), {
    file: aFile('first'),
    readings: [{ quantity: 'a', value: '2', uncertainty: '0.1' }],
  });
  const second = withImport(first, {
    file: aFile('second'),
    readings: [{ quantity: 'a', value: '3', uncertainty: '0.2' }],
  });

  expect(requestOf(subject, second)).toMatchObject({
    readings: [
      { quantity: 'typed', value: '1', uncertainty: '' },
      { quantity: 'a', value: '3', uncertainty: '0.2' },
    ],
    readingsFile: 'second',
    files: ['first'],
  });
});

test('an emptied value is a reading that was not taken', () => {
  const draft = withReading(blankDraft, 'a', { value: ' ', uncertainty: '0.1' });

  expect(requestOf(subject, draft).readings).toEqual([]);
});
