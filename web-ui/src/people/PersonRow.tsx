import { CheckCircleIcon, CircleSlashIcon, MailIcon } from '@primer/octicons-react';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { type Look, Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { PersonActions } from './PersonActions';
import type { Person } from './queries';
import { roleLooks } from './roles';

const looks: Record<Person['state'], Look> = {
  invited: { icon: MailIcon, word: 'Invited', tone: 'open' },
  active: { icon: CheckCircleIcon, word: 'Active', tone: 'good' },
  disabled: { icon: CircleSlashIcon, word: 'Disabled', tone: 'quiet' },
};

/** @param now when the list was fetched */
export function PersonRow({ person, now }: { person: Person; now: number }) {
  const may = useMay();
  const { linkExpiresAt, lastSignInAt } = person;
  return (
    <tr data-centered>
      <td style={{ overflowWrap: 'anywhere' }}>
        {person.user}
        <Dim>{person.fullName}</Dim>
      </td>
      <td title={roleLooks[person.role].meaning}>{roleLooks[person.role].word}</td>
      <td>
        <Status {...looks[person.state]} />
        <Dim>
          {linkExpiresAt ? (
            <>
              {Date.parse(linkExpiresAt) > now ? 'Link good until' : 'Link expired'}{' '}
              <Time at={linkExpiresAt} />
            </>
          ) : (
            person.state === 'invited' && 'Needs a new link'
          )}
        </Dim>
      </td>
      <td>
        {lastSignInAt ? <Time at={lastSignInAt} /> : 'Never'}
        {person.provider && <Dim>Through the identity provider</Dim>}
      </td>
      {may.manage && (
        <td>
          <PersonActions person={person} />
        </td>
      )}
    </tr>
  );
}
