import { ClockIcon } from '@primer/octicons-react';
import type { Token } from '../api/types';
import { ConfirmButton } from '../shared/ConfirmButton';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { useRevokeToken } from './queries';

/** @param now when the list was fetched */
export function TokenRow({ token, now }: { token: Token; now: number }) {
  const revoke = useRevokeToken(token.id);
  return (
    <tr data-centered>
      <td>{token.name}</td>
      <td>
        <Time at={token.createdAt} />
      </td>
      <td>{token.lastUsedAt ? <Time at={token.lastUsedAt} /> : 'Never'}</td>
      <td>
        {token.expiresAt === null ? (
          'With the configuration'
        ) : Date.parse(token.expiresAt) > now ? (
          <Time at={token.expiresAt} />
        ) : (
          <Status icon={ClockIcon} word="Expired" tone="open" meaning={token.expiresAt} />
        )}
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
