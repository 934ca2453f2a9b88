import { Group } from '@mantine/core';
import { AlertIcon, CheckIcon, DashIcon, XIcon } from '@primer/octicons-react';
import { Status } from '../shared/Status';
import { count } from '../shared/words';
import type { UploadedTrace } from './queries';

/** No findings is no pass, and says nothing at all of a file without telegrams. */
export function Outcome({ trace: { summary }, pill = false }: { trace: UploadedTrace; pill?: boolean }) {
  const { telegrams, findingCount, cutOff } = summary;
  return (
    <Group gap="2px 10px">
      {telegrams === 0 && <Status icon={DashIcon} word="no telegrams" tone="quiet" pill={pill} />}
      {telegrams > 0 && findingCount === 0 && (
        <Status icon={CheckIcon} word="no findings" tone="quiet" pill={pill} />
      )}
      {findingCount > 0 && (
        <Status icon={XIcon} word={count(findingCount, 'finding')} tone="bad" pill={pill} />
      )}
      {cutOff && <Status icon={AlertIcon} word="ends early" tone="open" meaning={cutOff} pill={pill} />}
    </Group>
  );
}
