import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Notice } from './Notice';

interface Props {
  label: string;
  question: string;
  /** The label of the button that goes ahead. */
  answer: string;
  action: {
    mutate: (nothing: undefined, options: { onSuccess: () => void }) => void;
    reset: () => void;
    isPending: boolean;
    error: Error | null;
  };
  /** What will happen. */
  children: ReactNode;
}

/** A button for something that cannot be undone. */
export function ConfirmButton({ label, question, answer, action, children }: Props) {
  const [opened, { open, close }] = useDisclosure(false, { onOpen: action.reset });
  return (
    <>
      <Button size="xs" variant="default" onClick={open}>
        {label}
      </Button>
      {/* The scroll lock writes a style element, which the content security policy forbids. */}
      <Modal
        opened={opened}
        onClose={close}
        title={<b>{question}</b>}
        withCloseButton={false}
        lockScroll={false}
      >
        <Stack>
          <Text size="sm">{children}</Text>
          {action.error && <Notice tone="bad">{action.error.message}</Notice>}
          <Group justify="flex-end" gap="xs">
            <Button size="xs" variant="default" onClick={close}>
              Go back
            </Button>
            <Button
              size="xs"
              loading={action.isPending}
              onClick={() => action.mutate(undefined, { onSuccess: close })}
            >
              {answer}
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}
