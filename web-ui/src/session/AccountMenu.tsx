import { Button, Menu } from '@mantine/core';
import { KeyIcon, LockIcon, PersonIcon, SignOutIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { useSession, useSignOut } from './queries';

export function AccountMenu() {
  const session = useSession().data;
  const signOut = useSignOut();
  if (!session) return null;
  return (
    <Menu position="bottom-end" width={200}>
      <Menu.Target>
        <Button variant="default" size="xs" leftSection={<PersonIcon />}>
          {session.user}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          {session.role} · {session.lab ?? 'all labs'}
        </Menu.Label>
        <Menu.Item component={Link} to="/tokens" leftSection={<KeyIcon />}>
          API tokens
        </Menu.Item>
        <Menu.Item component={Link} to="/password" leftSection={<LockIcon />}>
          Change password
        </Menu.Item>
        <Menu.Item closeMenuOnClick={false} leftSection={<SignOutIcon />} onClick={() => signOut.mutate()}>
          Sign out
        </Menu.Item>
        {signOut.error && (
          <Menu.Label role="alert" c="var(--bad)">
            You are still signed in. {signOut.error.message}
          </Menu.Label>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
