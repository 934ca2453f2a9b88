import { ConfirmButton } from '../shared/ConfirmButton';
import { useRevokeAgent } from './queries';

export function RevokeButton({ id, name, enrolled }: { id: string; name: string; enrolled: boolean }) {
  const revoke = useRevokeAgent(id);
  return (
    <ConfirmButton label="Revoke" question={`Revoke ${name}?`} answer="Revoke the agent" action={revoke}>
      {enrolled
        ? "Its connection is cut at once and its rigs go offline. A run that it is working on can no longer be cancelled from here, and ends as interrupted. The lab's other agents go on."
        : 'Its code can no longer be used.'}
    </ConfirmButton>
  );
}
