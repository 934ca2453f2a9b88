import { Button, Group, Text, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { FormDialog } from '../manage/FormDialog';
import { count } from '../shared/words';
import { isFlagged } from './cases';
import { conclusionLooks } from './looks';
import { type Campaign, type Step, useStep } from './queries';
import { useRights } from './useRights';

const wording: Record<Step, { label: string; answer: string; needsReason: boolean }> = {
  withdraw: { label: 'Withdraw', answer: 'Withdraw the campaign', needsReason: true },
  submit: { label: 'Submit for review', answer: 'Submit', needsReason: false },
  return: { label: 'Return', answer: 'Return to the lab', needsReason: true },
  approve: { label: 'Approve', answer: 'Approve the campaign', needsReason: false },
  reopen: { label: 'Reopen', answer: 'Reopen the campaign', needsReason: true },
};

function consequence(step: Step, { state, counts, dossier }: Campaign): string {
  switch (step) {
    case 'withdraw':
      return 'The campaign and its attempts stay on record, and it leads to no report.';
    case 'submit':
      return counts.open > 0
        ? `With ${count(counts.open, 'case')} still open, the reviewer can only waive or return. Say why.`
        : 'A reviewer who ran none of its tests then approves or returns it.';
    case 'return':
      return 'The lab can then test again and change the particulars. Decisions stay until a case passes or fails anew.';
    case 'approve':
      return (
        `You approve ${count(dossier.cases.flatMap(({ attempts }) => attempts).length, 'attempt')} as shown, with flags on ` +
        `${count(dossier.cases.filter(isFlagged).length, 'case')}. The conclusion is: ${conclusionLooks[dossier.conclusion].word.toLowerCase()}.` +
        (dossier.simulated ? ' Some results are simulated, so the report will certify nothing.' : '')
      );
    case 'reopen':
      return state === 'approved'
        ? 'A report that was issued stays as it is. After the next approval, an amendment replaces it and gives this reason.'
        : 'The lab can then go on with it.';
  }
}

interface Props {
  campaign: Campaign;
  /** What the user has seen. */
  evidence: string;
}

/** The buttons that take a campaign to its next state. */
export function Steps({ campaign, evidence }: Props) {
  const may = useRights(campaign);
  const [step, setStep] = useState<Step>();
  const blocked = campaign.obstacles.length > 0;
  const minor = (chosen: Step) => (
    <Button size="xs" variant="default" onClick={() => setStep(chosen)}>
      {wording[chosen].label}
    </Button>
  );
  const major = (chosen: Step, disabled: boolean) => (
    <Button size="xs" disabled={disabled} onClick={() => setStep(chosen)}>
      {wording[chosen].label}
    </Button>
  );
  return (
    <Group gap="xs">
      {may.lead && minor('withdraw')}
      {may.lead && major('submit', blocked)}
      {may.review && minor('return')}
      {may.review && major('approve', blocked || evidence !== campaign.evidence)}
      {may.reopen && minor('reopen')}
      {step && (
        <StepDialog campaign={campaign} evidence={evidence} step={step} onClose={() => setStep(undefined)} />
      )}
    </Group>
  );
}

function StepDialog({ campaign, evidence, step, onClose }: Props & { step: Step; onClose: () => void }) {
  const [text, setText] = useInputState('');
  const action = useStep(campaign.id, step, evidence);
  const { label, answer, needsReason } = wording[step];
  return (
    <FormDialog
      title={label}
      answer={answer}
      action={action}
      onSubmit={() => action.mutate(text, { onSuccess: onClose })}
      onClose={onClose}
    >
      <Text size="sm">{consequence(step, campaign)}</Text>
      <Textarea
        data-autofocus
        label={needsReason ? 'Reason' : 'Note, if any'}
        required={needsReason}
        withAsterisk={false}
        rows={3}
        maxLength={2000}
        value={text}
        onChange={setText}
      />
    </FormDialog>
  );
}
