import { Button, Divider } from '@mantine/core';
import { Notice } from '../shared/Notice';
import { useGoToProvider, useProviderName } from './provider';

/** Shows nothing where the installation has no identity provider. */
export function ProviderButton({ invitation, next }: { invitation?: string; next: string }) {
  const name = useProviderName();
  const go = useGoToProvider(next);
  if (!name) return null;
  return (
    <>
      <Divider label="or" />
      {go.error && <Notice tone="bad">{go.error.message}</Notice>}
      <Button variant="default" loading={go.isPending} onClick={() => go.mutate(invitation)}>
        Continue with {name}
      </Button>
    </>
  );
}
