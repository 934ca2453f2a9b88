import type { Schemas } from '../api/types';
import { useSession } from '../session/queries';
import { Dim } from '../shared/Dim';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';

export function AuditRows({ entries }: { entries: Schemas['AuditEntryView'][] }) {
  const allLabs = !useSession().data?.lab;
  return (
    <Rows columns={['When', 'Who', 'What', ...(allLabs ? ['Lab'] : [])]}>
      {entries.map((entry) => (
        <tr key={entry.id}>
          <td width={1}>
            <Time at={entry.at} />
          </td>
          <td width="22%" style={{ overflowWrap: 'anywhere' }}>
            {entry.actor}
            {entry.token !== null && <Dim>With the token “{entry.token}”</Dim>}
          </td>
          <td style={{ overflowWrap: 'anywhere' }}>
            {entry.summary}
            <Dim>{entry.action}</Dim>
          </td>
          {allLabs && <td style={{ whiteSpace: 'nowrap' }}>{entry.lab}</td>}
        </tr>
      ))}
    </Rows>
  );
}
