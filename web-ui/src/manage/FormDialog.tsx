import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode, SyntheticEvent } from 'react';
import { Notice } from '../shared/Notice';

interface Props {
  title: string;
  /** The label of the button that sends the form. */
  answer: string;
  action: { isPending: boolean; error: Error | null };
  onSubmit: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered, so that each opening starts with fresh fields. */
export function FormDialog({ title, answer, action, onSubmit, onClose, children }: Props) {
  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onSubmit();
  }

  return (
    // The scroll lock writes a style element, which the content security policy forbids.
    <Modal opened onClose={onClose} title={<b>{title}</b>} withCloseButton={false} lockScroll={false}>
      <Stack component="form" gap="sm" onSubmit={submit}>
        {children}
        {action.error && <Notice tone="bad">{action.error.message}</Notice>}
        <Group justify="flex-end" gap="xs" mt="xs">
          <Button size="xs" variant="default" onClick={onClose}>
            Go back
          </Button>
          <Button size="xs" type="submit" loading={action.isPending}>
            {answer}
          </Button>
        </Group>
      </Stack>
    </Modal>
  );
}
