import { Button, Radio, Stack, Text, Textarea } from '@mantine/core';
import { useDisclosure, useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { FormDialog } from '../manage/FormDialog';
import { count } from '../shared/words';
import { rulingWords } from './looks';
import { type Ruling, useDecide } from './queries';

/** The evidence that the user has looked at. */
export interface Seen {
  evidence: string;
  onSee: (evidence: string) => void;
}

interface Props {
  campaign: string;
  cases: string[];
  rulings: Ruling[];
  seen: Seen;
}

export function DecideButton({ label, ...props }: Props & { label: string }) {
  const [opened, { open, close }] = useDisclosure(false);
  return (
    <>
      <Button size="compact-xs" variant="default" onClick={open}>
        {label}
      </Button>
      {opened && <DecisionDialog {...props} onClose={close} />}
    </>
  );
}

function DecisionDialog({ campaign, cases, rulings, seen, onClose }: Props & { onClose: () => void }) {
  const [ruling, setRuling] = useState(rulings.length === 1 ? rulings[0] : undefined);
  const [reason, setReason] = useInputState('');
  const decide = useDecide(campaign);

  function submit() {
    if (!ruling) return;
    decide.mutate(
      { evidence: seen.evidence, cases, ruling, reason },
      {
        onSuccess: ({ evidence }) => {
          seen.onSee(evidence);
          onClose();
        },
      },
    );
  }

  const subject = cases.length === 1 ? cases[0] : count(cases.length, 'case');
  return (
    <FormDialog
      title={`Decide on ${subject}`}
      answer="Record the decision"
      action={decide}
      onSubmit={submit}
      onClose={onClose}
    >
      <Text size="sm">
        The attempts stay as they are. The report lists this decision with your name and reason.
      </Text>
      <Radio.Group
        aria-label="Decision"
        value={ruling ?? null}
        onChange={(value) => setRuling(rulings.find((each) => each === value))}
      >
        <Stack gap={6}>
          {rulings.map((each) => (
            <Radio
              key={each}
              size="xs"
              required
              value={each}
              label={cases.length > 1 ? 'Waive them' : rulingWords[each].order}
            />
          ))}
        </Stack>
      </Radio.Group>
      <Textarea
        label="Reason"
        required
        withAsterisk={false}
        rows={3}
        maxLength={2000}
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}
