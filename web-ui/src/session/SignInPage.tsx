import { Button, Paper, PasswordInput, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { SyntheticEvent } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { Notice } from '../shared/Notice';
import { Door } from './Door';
import { ProviderButton } from './ProviderButton';
import { useSignIn } from './queries';

export function SignInPage() {
  const [user, setUser] = useInputState('');
  const [password, setPassword] = useInputState('');
  const wanted: unknown = useLocation().state;
  const next = typeof wanted === 'string' ? wanted : '/';
  const navigate = useNavigate();
  const signIn = useSignIn();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    signIn.mutate({ user: user.trim(), password }, { onSuccess: () => navigate(next, { replace: true }) });
  }

  return (
    <Door title="Sign in to Busproof">
      <Paper component="form" withBorder p="lg" onSubmit={submit}>
        <Stack>
          {signIn.error && <Notice tone="bad">{signIn.error.message}</Notice>}
          <TextInput
            label="User"
            placeholder="name, or lab/name"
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
          <ProviderButton next={next} />
        </Stack>
      </Paper>
      <Text size="xs" c="dimmed" ta="center">
        Forgot your password? Ask your manager for a new link.
        <br />
        First time here? <code>./busproof up</code> prints how to sign in.
      </Text>
    </Door>
  );
}
