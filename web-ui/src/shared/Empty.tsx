import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Empty({ children }: { children: ReactNode }) {
  return (
    <Text component="div" size="sm" c="dimmed" ta="center" p="lg">
      {children}
    </Text>
  );
}
