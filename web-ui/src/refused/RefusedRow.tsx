import type { RefusedMessage } from '../api/types';
import { Dim } from '../shared/Dim';
import { Time } from '../shared/Time';
import { count } from '../shared/words';

export function RefusedRow({ message }: { message: RefusedMessage }) {
  return (
    <tr>
      <td>
        <Time at={message.arrivedAt} />
        <Dim>
          {message.lab} · offset {message.offset}
        </Dim>
      </td>
      <td style={{ overflowWrap: 'anywhere' }}>
        {message.reason}
        <Dim>
          <code>{message.beginning}</code>
        </Dim>
      </td>
      <td style={{ whiteSpace: 'nowrap' }}>
        <a href={`/api/v1/refused-messages/${message.id}/payload`} download>
          {count(message.size, 'byte')}
        </a>
      </td>
    </tr>
  );
}
