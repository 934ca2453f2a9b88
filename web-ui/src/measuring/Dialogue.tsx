import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { count } from '../shared/words';
import type { Measured } from './types';

export function Dialogue({ dialogue }: Pick<Measured, 'dialogue'>) {
  const numbered = dialogue.map((exchange, index) => ({ ...exchange, number: index + 1 }));
  return (
    <details>
      <summary>{count(dialogue.length, 'command')} to the instruments</summary>
      <Rows columns={['Time', 'Instrument', 'Sent', 'Received']}>
        {numbered.map(({ number, at, instrument, sent, received }) => (
          <tr key={number}>
            <td>
              <Time at={at} precise />
            </td>
            <td>{instrument}</td>
            <td>
              <code>{sent}</code>
            </td>
            <td style={{ overflowWrap: 'anywhere' }}>
              <code>{received}</code>
            </td>
          </tr>
        ))}
      </Rows>
    </details>
  );
}
