import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Notice } from '../shared/Notice';
import { count } from '../shared/words';
import classes from './Campaign.module.css';
import { failedOnOtherTerms } from './cases';
import type { Seen } from './DecideButton';
import { deedOf } from './deeds';
import type { Campaign } from './queries';
import { useRights } from './useRights';

const nextSteps = {
  open: 'Before review',
  submitted: 'Before approval',
  approved: 'Before a report is issued',
  withdrawn: '',
};

/** What somebody should know before they act on a campaign. */
export function Notices({ campaign, seen }: { campaign: Campaign; seen: Seen }) {
  const may = useRights(campaign);
  const { staff } = useMay();
  const turn = campaign.history.findLast(({ step }) => !['described', 'lab-added', 'decided'].includes(step));
  const setAside = campaign.dossier.cases.filter(failedOnOtherTerms).length;
  const acknowledge = (
    <Button size="compact-xs" variant="default" onClick={() => seen.onSee(campaign.evidence)}>
      I have looked at it again
    </Button>
  );
  return (
    <>
      {may.review && seen.evidence !== campaign.evidence && (
        <Notice tone="bad" action={acknowledge}>
          The campaign has changed while this page was open. You can decide or approve once you have looked at
          it again.
        </Notice>
      )}
      {may.barred && (
        <Notice tone="quiet">
          You took part in the tests, so somebody else has to review this campaign.
        </Notice>
      )}
      {turn?.signoff.note && (
        <Notice tone={turn.step === 'returned' ? 'open' : 'quiet'}>
          <b>
            {deedOf(turn)} by {turn.signoff.by.user}:
          </b>{' '}
          <span className={classes.lines}>{turn.signoff.note}</span>
        </Notice>
      )}
      {staff && campaign.obstacles.length > 0 && (
        <Notice tone={campaign.state === 'open' ? 'quiet' : 'open'}>
          <b>{nextSteps[campaign.state]}:</b> {campaign.obstacles.join(' ')}
        </Notice>
      )}
      {setAside > 0 && (
        <Notice tone="open" action={<Link to="?show=ever-failed">Show the fails</Link>}>
          This firmware failed {count(setAside, 'case')} with another declaration or catalog. Those attempts
          are listed, and do not count.
        </Notice>
      )}
    </>
  );
}
