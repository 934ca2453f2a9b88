import { Button, Group } from '@mantine/core';
import { useIsMutating } from '@tanstack/react-query';
import { ActionBar } from '../shared/ActionBar';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { verdictLooks } from '../verdicts/verdicts';
import { UPLOADS, type usePreview } from './queries';

interface Props {
  preview: ReturnType<typeof usePreview>;
  error: Error | null;
  pending: boolean;
  onSubmit: () => void;
}

export function SubmitBar({ preview: { data, isCurrent, error: refusal }, error, pending, onSubmit }: Props) {
  const uploading = useIsMutating({ mutationKey: UPLOADS }) > 0;
  const problem = error ?? refusal;
  return (
    <ActionBar>
      {problem && <Notice tone="bad">{problem.message}</Notice>}
      <Group justify="space-between" wrap="nowrap">
        <div role="status" aria-label="Verdict so far" aria-busy={!isCurrent}>
          {data && (
            <Group gap="xs" opacity={isCurrent ? 1 : 0.5}>
              As it stands: <Status {...verdictLooks[data.verdict]} />
              {data.simulated && <Simulated />}
            </Group>
          )}
          <Dim>This browser keeps the draft. Once submitted, a sheet never changes.</Dim>
        </div>
        <Button size="xs" flex="none" loading={pending} disabled={uploading} onClick={onSubmit}>
          Submit the sheet
        </Button>
      </Group>
    </ActionBar>
  );
}
