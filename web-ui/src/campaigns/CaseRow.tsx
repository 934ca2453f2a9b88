import { Group, Stack, UnstyledButton } from '@mantine/core';
import { AlertIcon, ChevronDownIcon, ChevronRightIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { casePath, clauseOf } from '../catalog/cases';
import { Dim } from '../shared/Dim';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { verdictLooks, verdicts } from '../verdicts/verdicts';
import { AttemptEntry } from './AttemptEntry';
import classes from './Campaign.module.css';
import { flagsOf, rulingsFor } from './cases';
import { DecideButton, type Seen } from './DecideButton';
import { flagWords, rulingWords, standingLooks } from './looks';
import type { Campaign, CampaignCase } from './queries';
import { TestCase } from './TestCase';
import { useRights } from './useRights';

interface Props {
  campaign: Campaign;
  entry: CampaignCase;
  seen: Seen;
}

export function CaseRow({ open, onToggle, ...props }: Props & { open: boolean; onToggle: () => void }) {
  const { entry } = props;
  const flags = flagsOf(entry).filter((kind) => kind !== 'simulated');
  return (
    <div className={classes.case} role="group" aria-label={entry.id}>
      <UnstyledButton className={classes.summary} aria-expanded={open} onClick={onToggle}>
        {open ? <ChevronDownIcon /> : <ChevronRightIcon />}
        <Status {...standingLooks[entry.standing]} />
        <div>
          <Group gap="2px 8px">
            <span>
              <code>{clauseOf(entry.id)}</code> {entry.title}
            </span>
            {flags.map((kind) => (
              <Status key={kind} icon={AlertIcon} word={flagWords[kind]} tone="open" pill />
            ))}
          </Group>
          {(entry.attempts.length > 0 || entry.standing !== 'open') && entry.reason && (
            <Dim>{entry.reason}</Dim>
          )}
        </div>
        <Dim>{tallyOf(entry)}</Dim>
      </UnstyledButton>
      {open && <Detail {...props} />}
    </div>
  );
}

/** Names every verdict that the case ever had, so that no fail is a click away. */
function tallyOf({ attempts }: CampaignCase): string {
  return verdicts
    .map((verdict) => [attempts.filter((attempt) => attempt.verdict === verdict).length, verdict] as const)
    .filter(([amount]) => amount > 0)
    .map(([amount, verdict]) => `${amount} ${verdictLooks[verdict].word.toLowerCase()}`)
    .join(', ');
}

function Detail({ campaign, entry, seen }: Props) {
  const may = useRights(campaign);
  const rulings = may.review ? rulingsFor(entry) : [];
  return (
    <Stack gap="xs" className={classes.detail}>
      {entry.attempts.length === 0 && <Dim>There is no attempt.</Dim>}
      <ol className={classes.entries}>
        {entry.attempts.map((attempt) => (
          <AttemptEntry key={attempt.key} campaign={campaign} caseId={entry.id} attempt={attempt} />
        ))}
        {entry.decisions.map(({ ruling, signoff, inForce }) => (
          <li key={signoff.at} data-tone={inForce ? 'active' : undefined}>
            <b>{rulingWords[ruling].done}:</b> <span className={classes.lines}>{signoff.note}</span>
            <Dim>
              {signoff.by.user}, <Time at={signoff.at} />
              {!inForce && ruling !== 'retract' && ' · no longer in force'}
            </Dim>
          </li>
        ))}
      </ol>
      <Group gap="sm">
        {rulings.length > 0 && (
          <DecideButton
            label="Decide"
            campaign={campaign.id}
            cases={[entry.id]}
            rulings={rulings}
            seen={seen}
          />
        )}
        {may.test && entry.standing !== 'not-applicable' && <TestCase campaign={campaign} entry={entry} />}
        <Link to={casePath(entry.id, campaign.dossier.catalogVersion)}>The case in the catalog</Link>
      </Group>
    </Stack>
  );
}
