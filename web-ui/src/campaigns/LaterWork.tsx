import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { count } from '../shared/words';
import { verdicts } from '../verdicts/verdicts';
import { AttemptEntry } from './AttemptEntry';
import classes from './Campaign.module.css';
import type { Campaign } from './queries';

const SHOWN = 10;

/** The attempts since the submission or the approval, the gravest first. */
export function LaterWork({ campaign }: { campaign: Campaign }) {
  const { later, state } = campaign;
  if (later.length === 0) return null;
  const gravest = later.toSorted(
    (a, b) => verdicts.indexOf(a.attempt.verdict) - verdicts.indexOf(b.attempt.verdict),
  );
  const approved = state === 'approved';
  return (
    <Panel
      title={`${count(later.length, 'attempt')} since the ${approved ? 'approval' : 'submission'}`}
      aside={
        <Dim>{approved ? 'Not approved, and not among the cases below' : 'Also among the cases below'}</Dim>
      }
    >
      <ol className={classes.entries}>
        {gravest.slice(0, SHOWN).map(({ case: caseId, attempt }) => (
          <AttemptEntry key={attempt.key} campaign={campaign} caseId={caseId} attempt={attempt} namesCase />
        ))}
        {later.length > SHOWN && <li>and {later.length - SHOWN} more, none of them graver</li>}
      </ol>
    </Panel>
  );
}
