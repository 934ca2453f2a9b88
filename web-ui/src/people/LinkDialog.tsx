import { SecretDialog } from '../manage/SecretDialog';
import type { IssuedInvitation } from './queries';

export function LinkDialog({ invitation, onClose }: { invitation: IssuedInvitation; onClose: () => void }) {
  const { person, secret, expiresAt } = invitation;
  return (
    <SecretDialog
      title={`The link for ${person.fullName || person.user}`}
      secret={`${location.origin}/invitation#${secret}`}
      expiresAt={expiresAt}
      onClose={onClose}
    >
      Busproof sends no mail, so pass this link on yourself. It works once: whoever opens it chooses how to
      sign in as <b>{person.user}</b>.
    </SecretDialog>
  );
}
