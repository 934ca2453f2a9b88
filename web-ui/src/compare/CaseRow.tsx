import { Group } from '@mantine/core';
import {
  CheckIcon,
  ChevronDownIcon,
  ChevronRightIcon,
  DiffIcon,
  HourglassIcon,
  TrashIcon,
} from '@primer/octicons-react';
import { Link } from 'react-router';
import type { Schemas } from '../api/types';
import { Dim } from '../shared/Dim';
import { Status, type Look } from '../shared/Status';
import { verdictLooks } from '../verdicts/verdicts';
import { isMixed } from './cases';
import classes from './Compare.module.css';
import { compareRunsPath, tracePath } from './paths';
import type { ComparedCase, Outcome, Strictness } from './queries';
import { TelegramComparison } from './telegrams/TelegramComparison';

const likenessLooks: Partial<Record<Schemas['Likeness'], Look>> = {
  alike: { icon: CheckIcon, word: 'Alike', tone: 'quiet' },
  different: { icon: DiffIcon, word: 'Differ', tone: 'open' },
  thinned: {
    icon: TrashIcon,
    word: 'Thinned out',
    tone: 'open',
    meaning: 'Retention deleted the trace of a run, so the telegrams cannot be compared.',
  },
  'too-long': {
    icon: HourglassIcon,
    word: 'Open to see',
    tone: 'quiet',
    meaning: 'Too many to compare along with the other cases.',
  },
};

interface Props {
  compared: ComparedCase;
  strictness: Strictness;
  /** Whether a side has more than one run. */
  several: boolean;
  open: boolean;
  onToggle: () => void;
}

export function CaseRow({ compared, strictness, several, open, onToggle }: Props) {
  const { case: id, title, left, right, telegrams } = compared;
  const likeness = telegrams && likenessLooks[telegrams];
  const expanded = open && left !== null && right !== null;
  return (
    <>
      <tr data-open={expanded || undefined}>
        <th scope="row">
          <button
            type="button"
            className={classes.opener}
            aria-expanded={expanded}
            disabled={!left || !right}
            onClick={onToggle}
          >
            {expanded ? <ChevronDownIcon size={14} /> : <ChevronRightIcon size={14} />}
            <span>
              <code>{id}</code> {title}
            </span>
          </button>
        </th>
        <OutcomeCell caseId={id} outcome={left} several={several} withReason={expanded} />
        <OutcomeCell caseId={id} outcome={right} several={several} withReason={expanded} />
        <td>{likeness && <Status {...likeness} />}</td>
      </tr>
      {expanded && (
        <tr>
          <td colSpan={4}>
            <TelegramComparison left={left.run} right={right.run} caseId={id} strictness={strictness} />
            {several && (
              <Dim>
                <Link to={compareRunsPath(left.run, right.run, id)}>Compare these two runs in full</Link>
              </Dim>
            )}
          </td>
        </tr>
      )}
    </>
  );
}

function OutcomeCell({
  caseId,
  outcome,
  several,
  withReason,
}: {
  caseId: string;
  outcome: Outcome | null;
  several: boolean;
  withReason: boolean;
}) {
  if (!outcome) {
    return (
      <td>
        <Dim>No result</Dim>
      </td>
    );
  }
  return (
    <td>
      <Group gap="0 10px">
        <Link to={tracePath(outcome.run, caseId)}>
          <Status {...verdictLooks[outcome.verdict]} />
          {several && ` in run ${outcome.number}`}
        </Link>
        {isMixed(outcome) && (
          <Status
            icon={DiffIcon}
            tone="open"
            word={`${outcome.fails} fail, ${outcome.passes} pass`}
            meaning="The runs of this side disagree."
            pill
          />
        )}
      </Group>
      {withReason && <Dim>{outcome.reason}</Dim>}
    </td>
  );
}
