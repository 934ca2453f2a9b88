import { Button, Paper, Stack, Text, TextInput } from '@mantine/core';
import type { SyntheticEvent } from 'react';
import { Link, useLocation } from 'react-router';
import { Loading } from '../shared/Loading';
import { Notice } from '../shared/Notice';
import { Door } from './Door';
import { NewPassword, useNewPassword } from './NewPassword';
import { ProviderButton } from './ProviderButton';
import { useAcceptInvitation, useInvitation } from './queries';

export function InvitationPage() {
  // A browser sends the fragment to no server, so the secret stays out of logs.
  const secret = useLocation().hash.slice(1);
  const { data: invitation, error } = useInvitation(secret);
  const password = useNewPassword();
  const accept = useAcceptInvitation();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (password.check()) accept.mutate({ secret, password: password.text });
  }

  return (
    <Door title="Welcome to Busproof">
      {invitation ? (
        <Paper component="form" withBorder p="lg" onSubmit={submit}>
          <Stack>
            <Text size="sm">
              This link is for <b>{invitation.fullName || invitation.user}</b>, {invitation.role} at{' '}
              {invitation.lab ? `the lab ${invitation.lab}` : 'the certification body'}.
            </Text>
            <TextInput
              label="You sign in as"
              variant="filled"
              autoComplete="username"
              readOnly
              value={invitation.user}
            />
            <NewPassword password={password} />
            {accept.error && <Notice tone="bad">{accept.error.message}</Notice>}
            <Button type="submit" loading={accept.isPending || accept.isSuccess}>
              Set password and sign in
            </Button>
            <ProviderButton invitation={secret} next="/" />
          </Stack>
        </Paper>
      ) : error ? (
        <>
          <Notice tone="bad">{error.message}</Notice>
          <Text size="sm" ta="center">
            <Link to="/sign-in">Go to the sign-in page</Link>
          </Text>
        </>
      ) : (
        <Loading what="the invitation" />
      )}
    </Door>
  );
}
