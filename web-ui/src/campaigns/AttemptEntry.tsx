import { Group } from '@mantine/core';
import { Link } from 'react-router';
import { Dim } from '../shared/Dim';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { withChanges } from '../shared/useUrlState';
import { verdictLooks } from '../verdicts/verdicts';
import { flagWords } from './looks';
import type { Campaign, CaseAttempt } from './queries';
import { useRights } from './useRights';

interface Props {
  campaign: Campaign;
  caseId: string;
  attempt: CaseAttempt;
  /** For a list that mixes cases. */
  namesCase?: boolean;
}

export function AttemptEntry({ campaign, caseId, attempt, namesCase = false }: Props) {
  const { sees } = useRights(campaign);
  const look = verdictLooks[attempt.verdict];
  const run = campaign.dossier.runs.find(({ id }) => id === attempt.run);
  const resumed = (attempt.runAttempt ?? 1) > 1 ? `, resumed as attempt ${attempt.runAttempt}` : '';
  const source = attempt.sheet ? 'Sheet' : `${run ? `Run ${run.number} on ${run.rig}` : 'Run'}${resumed}`;
  const path = attempt.sheet
    ? `/sheets/${attempt.sheet}`
    : `/runs/${attempt.run}${withChanges(new URLSearchParams(), { case: caseId })}`;
  return (
    <li data-tone={attempt.counts ? look.tone : undefined}>
      <Group gap="0 8px">
        <Status {...look} />
        {namesCase && <code>{caseId}</code>}
        {sees(attempt.lab) ? <Link to={path}>{source}</Link> : source}
        {!attempt.counts && <b>Does not count</b>}
        <Dim>
          {attempt.lab} · {attempt.by} · <Time at={attempt.at} />
        </Dim>
      </Group>
      {attempt.reason}
      {attempt.flags.map(({ kind, text }) => (
        <Dim key={kind + text}>
          <b>{flagWords[kind]}.</b> {text}
        </Dim>
      ))}
    </li>
  );
}
