import { Link } from 'react-router';
import type { Booking, Rig } from '../api/types';
import { NoRigs } from '../rigs/NoRigs';
import { RigName } from '../rigs/RigName';
import { RigStatus } from '../rigs/RigStatus';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { NextHold } from './NextHold';

export function RigsPanel({ rigs, bookings }: { rigs: Rig[]; bookings: Booking[] }) {
  const free = rigs.filter((rig) => rig.state === 'free').length;
  return (
    <Panel
      title="Rigs"
      aside={
        rigs.length > 0 && (
          <Link to="/rigs">
            {free} of {rigs.length} free
          </Link>
        )
      }
      flush
    >
      {rigs.length === 0 && <NoRigs />}
      <Rows>
        {rigs.map((rig) => (
          <tr key={rig.id}>
            <td>
              <RigName rig={rig} />
              <Dim>{rig.reason ?? rig.device}</Dim>
              <NextHold rig={rig} bookings={bookings} />
            </td>
            <td>
              <RigStatus rig={rig} />
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}
