import { Button, Code, Group, Modal, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Copy } from '../shared/Copy';
import { Time } from '../shared/Time';

interface Props {
  title: string;
  secret: string;
  expiresAt: string;
  onClose: () => void;
  /** What to do with it. */
  children: ReactNode;
}

/** Shows a link or a command that the server gives only once. A stray click does not close it. */
export function SecretDialog({ title, secret, expiresAt, onClose, children }: Props) {
  return (
    <Modal
      opened
      onClose={onClose}
      title={<b>{title}</b>}
      size="lg"
      withCloseButton={false}
      closeOnClickOutside={false}
      lockScroll={false}
    >
      <Stack gap="sm">
        <Text size="sm" component="div">
          {children}
        </Text>
        <Code block style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', userSelect: 'all' }}>
          {secret}
        </Code>
        <Text size="xs" c="dimmed">
          It is not shown again. Its first use must come before <Time at={expiresAt} />.
        </Text>
        <Group justify="space-between">
          <Copy label="Copy" text={secret} />
          <Button size="xs" onClick={onClose}>
            Done
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
