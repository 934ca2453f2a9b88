import type { Schemas } from '../../api/types';
import { Dim } from '../../shared/Dim';
import { allowances } from '../allowances';
import { SideBySide } from '../SideBySide';

export function FieldTable({ fields }: { fields: Schemas['FieldDifference'][] }) {
  return (
    <SideBySide columns={['Field', 'A', 'B']}>
      {fields.map(({ path, name, left, right, ignored }) => (
        <tr key={path ?? name} data-ignored={ignored ?? undefined}>
          <th scope="row" title={path ?? undefined}>
            {ignored ? `${name} (ignored: ${allowances[ignored].word})` : <b>{name}</b>}
          </th>
          <Value value={left} explained={!ignored} />
          <Value value={right} explained={!ignored} />
        </tr>
      ))}
    </SideBySide>
  );
}

function Value({ value, explained }: { value: Schemas['FieldValue'] | null; explained: boolean }) {
  return (
    <td>
      {value ? <code>{value.value}</code> : <i>none</i>}
      {explained && value?.role && <Dim>{value.role}</Dim>}
    </td>
  );
}
