import { Button, Center, Group, Paper, PasswordInput, Stack, Text, TextInput, Title } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { SyntheticEvent } from 'react';
import { useLocation, useNavigate } from 'react-router';
import logo from '../app/logo.svg';
import { Notice } from '../shared/Notice';
import { useSignIn } from './queries';

export function SignInPage() {
  const [user, setUser] = useInputState('');
  const [password, setPassword] = useInputState('');
  const wanted: unknown = useLocation().state;
  const navigate = useNavigate();
  const signIn = useSignIn();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const next = typeof wanted === 'string' ? wanted : '/';
    signIn.mutate({ user: user.trim(), password }, { onSuccess: () => navigate(next, { replace: true }) });
  }

  return (
    <Center component="main" mih="100dvh" bg="var(--surface)" p="md">
      <title>Sign in · Busproof</title>
      <Stack w={340} pb="10dvh">
        <Group justify="center" gap="xs">
          <img src={logo} alt="" width={32} height={32} />
          <Title order={1}>Sign in to Busproof</Title>
        </Group>
        <Paper component="form" withBorder p="lg" onSubmit={submit}>
          <Stack>
            {signIn.error && <Notice tone="bad">{signIn.error.message}</Notice>}
            <TextInput
              label="User"
              autoComplete="username"
              autoCapitalize="none"
              required
              withAsterisk={false}
              value={user}
              onChange={setUser}
            />
            <PasswordInput
              label="Password"
              autoComplete="current-password"
              required
              withAsterisk={false}
              value={password}
              onChange={setPassword}
            />
            <Button type="submit" loading={signIn.isPending}>
              Sign in
            </Button>
          </Stack>
        </Paper>
        <Text size="xs" c="dimmed" ta="center">
          First time here? <code>./busproof up</code> prints how to sign in.
        </Text>
      </Stack>
    </Center>
  );
}
