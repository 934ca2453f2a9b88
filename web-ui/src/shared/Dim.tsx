import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A second line that explains the first. */
export function Dim({ children }: { children: ReactNode }) {
  return (
    <Text component="div" size="xs" c="dimmed" lh={1.5}>
      {children}
    </Text>
  );
}
