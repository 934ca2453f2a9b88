import { Button } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import { CheckIcon, CopyIcon } from '@primer/octicons-react';

export function Copy({ label, text }: { label: string; text: string }) {
  const { copy, copied, error } = useClipboard();
  return (
    <Button
      size="compact-xs"
      variant="default"
      flex="none"
      leftSection={copied ? <CheckIcon size={12} /> : <CopyIcon size={12} />}
      onClick={() => copy(text)}
    >
      {error ? 'The browser forbids copying' : label}
    </Button>
  );
}
