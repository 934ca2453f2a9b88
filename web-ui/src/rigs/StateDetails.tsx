import type { Rig } from '../api/types';
import { Dim } from '../shared/Dim';
import { Time } from '../shared/Time';

/** What a rig's state leaves unsaid. Trouble that wants a person has a notice of its own. */
export function StateDetails({ rig }: { rig: Rig }) {
  const { hold, state } = rig;
  const idle = state === 'free' || state === 'booked';
  return (
    <>
      {hold && (
        <Dim>
          {hold.maintenance ? 'Blocked' : 'Booked'} by {hold.holder} until <Time at={hold.until} />
          {hold.note && `: ${hold.note}`}
        </Dim>
      )}
      {(state === 'offline' || state === 'in-maintenance') && rig.reason && <Dim>{rig.reason}</Dim>}
      {idle && rig.health.due && <Dim>Its health is being checked.</Dim>}
    </>
  );
}
