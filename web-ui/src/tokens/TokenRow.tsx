import type { Token } from '../api/types';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Time } from '../shared/Time';
import { useRevokeToken } from './queries';

export function TokenRow({ token }: { token: Token }) {
  const revoke = useRevokeToken(token.id);
  return (
    <tr data-centered>
      <td>{token.name}</td>
      <td>
        <Time at={token.createdAt} />
      </td>
      <td>
        <ConfirmButton
          label="Revoke"
          question={`Revoke “${token.name}”?`}
          answer="Revoke the token"
          action={revoke}
        >
          Scripts that use this token are refused from now on.
        </ConfirmButton>
      </td>
    </tr>
  );
}
