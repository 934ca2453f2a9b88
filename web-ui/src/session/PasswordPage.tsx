import { Button, PasswordInput, Stack } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { SyntheticEvent } from 'react';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { NewPassword, useNewPassword } from './NewPassword';
import { useChangePassword, useSession } from './queries';

export function PasswordPage() {
  const user = useSession().data?.user;
  const [currentPassword, setCurrentPassword] = useInputState('');
  const password = useNewPassword();
  const change = useChangePassword();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (password.check()) change.mutate({ currentPassword, newPassword: password.text });
  }

  return (
    <Page title="Change password" lead="Your other browsers are signed out. Your API tokens stay.">
      {change.isSuccess ? (
        <Notice tone="good">Your password is changed.</Notice>
      ) : (
        <Stack component="form" maw={360} onSubmit={submit}>
          {/* Tells a password manager which entry to update. */}
          <input hidden readOnly autoComplete="username" aria-label="User" value={user} />
          <PasswordInput
            label="Current password"
            autoComplete="current-password"
            required
            withAsterisk={false}
            value={currentPassword}
            onChange={setCurrentPassword}
          />
          <NewPassword password={password} />
          {change.error && <Notice tone="bad">{change.error.message}</Notice>}
          <Button type="submit" loading={change.isPending}>
            Change password
          </Button>
        </Stack>
      )}
    </Page>
  );
}
