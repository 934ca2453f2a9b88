import { Dim } from '../shared/Dim';
import type { Reading } from './types';

export function ReadingValue({ reading }: { reading: Reading }) {
  return (
    <div>
      {reading.value !== null && (
        <code title={`Came as ${reading.entered}`}>
          {reading.value} ± {reading.uncertainty} {reading.quantity.unit}
        </code>
      )}
      <Dim>{reading.source}</Dim>
    </div>
  );
}
