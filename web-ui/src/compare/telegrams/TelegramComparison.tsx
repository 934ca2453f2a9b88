import { Button, Group, Stack } from '@mantine/core';
import type { Schemas } from '../../api/types';
import { Loaded } from '../../shared/Loaded';
import { Notice } from '../../shared/Notice';
import { useUrlState } from '../../shared/useUrlState';
import { count } from '../../shared/words';
import classes from '../Compare.module.css';
import { useTelegramComparison, type Strictness } from '../queries';
import { FieldTable } from './FieldTable';
import { Ignored } from './Ignored';
import { TelegramSide } from './TelegramSide';

interface Props {
  left: string;
  right: string;
  caseId: string;
  strictness: Strictness;
}

export function TelegramComparison({ left, right, caseId, strictness }: Props) {
  const [params] = useUrlState();
  const query = useTelegramComparison({ left, right, case: caseId, telegrams: strictness });
  return (
    <Loaded query={query} what="the telegrams">
      {(traces) => {
        const asked = Number(params.get('difference')) - 1;
        const index = traces.differences[asked] ? asked : 0;
        const difference = traces.differences[index];
        if (traces.left.telegrams + traces.right.telegrams === 0)
          return 'Neither run recorded a telegram in this case.';
        return (
          <Stack gap="xs" py={4}>
            {(traces.left.cut || traces.right.cut) && (
              <Notice tone="open">
                Only the first {count(Math.max(traces.left.telegrams, traces.right.telegrams), 'telegram')}{' '}
                were compared.
              </Notice>
            )}
            {difference ? (
              <>
                <Heading traces={traces} index={index} sentence={describe(difference)} />
                <div className={classes.halves}>
                  <TelegramSide name="A" run={left} caseId={caseId} side="left" difference={difference} />
                  <TelegramSide name="B" run={right} caseId={caseId} side="right" difference={difference} />
                </div>
                {difference.fields.length > 0 && <FieldTable fields={difference.fields} />}
              </>
            ) : (
              <b>No telegram differs: {count(traces.alike, 'pair')} alike.</b>
            )}
            <Ignored traces={traces} strictness={strictness} />
          </Stack>
        );
      }}
    </Loaded>
  );
}

function describe({ left, right, fields }: Schemas['TelegramDifference']): string {
  if (left.telegram === null) return 'only B has this telegram';
  if (right.telegram === null) return 'only A has this telegram';
  const names = fields.filter(({ ignored }) => !ignored).map(({ name }) => name);
  if (names.length === 0)
    return 'a check failed on one side only, for its time or for a value that is otherwise ignored';
  return names.length > 3 ? `${names.slice(0, 3).join(', ')} and ${names.length - 3} more` : names.join(', ');
}

function Heading({
  traces: { differences, more },
  index,
  sentence,
}: {
  traces: Schemas['TraceComparison'];
  index: number;
  sentence: string;
}) {
  const [, change] = useUrlState();
  const step = (label: string, to: number) => (
    <Button
      size="compact-xs"
      variant="default"
      disabled={!differences[to]}
      onClick={() => change({ difference: to > 0 ? to + 1 : null })}
    >
      {label}
    </Button>
  );
  return (
    <Group justify="space-between" gap="xs">
      <div>
        <b>{index === 0 ? 'First difference' : `Difference ${index + 1}`}:</b> {sentence}
      </div>
      {differences.length > 1 && (
        <Group gap={6}>
          {index + 1} of {more && 'more than '}
          {differences.length}
          {step('Previous', index - 1)}
          {step('Next', index + 1)}
        </Group>
      )}
    </Group>
  );
}
