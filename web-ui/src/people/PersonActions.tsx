import { Button, Group } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useSession } from '../session/queries';
import { ConfirmButton } from '../shared/ConfirmButton';
import { ChangeDialog } from './ChangeDialog';
import { LinkDialog } from './LinkDialog';
import { type Person, useDisable, useEnable, useNewLink } from './queries';

/** The user whom the first start makes. The server keeps it an enabled admin. */
const FIRST_ADMIN = 'admin';

export function PersonActions({ person }: { person: Person }) {
  const guarded = person.user === useSession().data?.user || person.user === FIRST_ADMIN;
  const [changing, { open, close }] = useDisclosure();
  const link = useNewLink(person.id);
  const disable = useDisable(person.id);
  const enable = useEnable(person.id);
  const { user } = person;
  return (
    <Group gap="xs" wrap="nowrap">
      <Button size="xs" variant="default" onClick={open}>
        Change
      </Button>
      {person.state === 'disabled' && (
        <ConfirmButton label="Enable" question={`Enable ${user}?`} answer="Enable them" action={enable}>
          They can sign in as before. Their API tokens stay revoked.
        </ConfirmButton>
      )}
      {person.state !== 'disabled' && !guarded && (
        <>
          <ConfirmButton
            label="New link"
            question={`A new link for ${user}?`}
            answer="Make the link"
            action={link}
          >
            For a lost link or a forgotten password. An earlier link ends now; the present password ends when
            the new link is used.
          </ConfirmButton>
          <ConfirmButton label="Disable" question={`Disable ${user}?`} answer="Disable them" action={disable}>
            They are signed out everywhere. Their API tokens and calendar subscriptions end, as do the unused
            links and codes that they made. Their runs and bookings stay.
          </ConfirmButton>
        </>
      )}
      {changing && <ChangeDialog person={person} keepsRole={guarded} onClose={close} />}
      {link.data && <LinkDialog invitation={link.data} onClose={link.reset} />}
    </Group>
  );
}
