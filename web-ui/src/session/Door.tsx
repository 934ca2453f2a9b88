import { Center, Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import logo from '../app/logo.svg';

/** The frame of the pages that come before a session. */
export function Door({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Center component="main" mih="100dvh" bg="var(--surface)" p="md">
      <title>{title}</title>
      <Stack w={360} pb="10dvh">
        <Group justify="center" gap="xs">
          <img src={logo} alt="" width={32} height={32} />
          <Title order={1}>{title}</Title>
        </Group>
        {children}
      </Stack>
    </Center>
  );
}
