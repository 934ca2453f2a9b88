import { useEffect, useState } from 'react';
import { ApiError } from '../api/ApiError';
import { Notice } from '../shared/Notice';
import { placeOf, textOf } from './mistakes';
import { SourceText } from './SourceText';

const CONTEXT_LINES = 2;

/** Why an upload was refused, with the lines around the place if that is in one of the files. */
export function Mistake({ error, files }: { error: Error; files: File[] }) {
  const place = placeOf(error.message);
  const file = files.find(({ name }) => name.normalize() === place?.file);
  const [read, setRead] = useState<{ file: File; text: string }>();
  useEffect(() => {
    file?.arrayBuffer().then(
      (octets) => setRead({ file, text: textOf(new Uint8Array(octets)) }),
      () => setRead(undefined),
    );
  }, [file]);
  const refused = error instanceof ApiError && error.status >= 400 && error.status < 500;
  return (
    <div>
      <Notice tone="bad">
        {place && (
          <b>
            {place.file}, line {place.line}:{' '}
          </b>
        )}
        {place?.cause ?? error.message} {refused && 'Nothing was stored.'}
      </Notice>
      {place && read && read.file === file && (
        <SourceText
          text={read.text}
          marked={place.line}
          from={Math.max(1, place.line - CONTEXT_LINES)}
          to={place.line + CONTEXT_LINES}
        />
      )}
    </div>
  );
}
