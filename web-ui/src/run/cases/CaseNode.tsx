import { AlertIcon, ChevronDownIcon, ChevronRightIcon, NoteIcon, PersonIcon } from '@primer/octicons-react';
import { useEffect, useRef } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { RunCase } from '../../api/types';
import { clauseOf } from '../../catalog/cases';
import { errataCount } from '../../catalog/ErrataMark';
import { Status } from '../../shared/Status';
import { withChanges } from '../../shared/useUrlState';
import { nothingSelected, type Selection, selecting } from '../selection';
import classes from './CaseTree.module.css';
import { lookOfCase } from './looks';
import { Mark } from './Mark';
import { StepNode } from './StepNode';

interface Props {
  runCase: RunCase;
  /** Given if this case is the selected one. */
  selection: Selection | undefined;
  following: boolean;
}

export function CaseNode({ runCase, selection, following }: Props) {
  const [params] = useSearchParams();
  const node = useRef<HTMLLIElement>(null);
  const selected = selection !== undefined;
  const running = runCase.startedAt !== null && runCase.verdict === null;
  const open = selected || (running && following);
  // After a look elsewhere, a click leads back to the finding. Only the next one closes the case.
  const closes = selected && !params.has('step') && !params.has('telegram');

  useEffect(() => {
    if (open) node.current?.scrollIntoView({ block: 'nearest' });
  }, [open]);

  return (
    <li ref={node} data-case={runCase.case}>
      <Link
        className={classes.case}
        to={withChanges(params, closes ? nothingSelected : selecting(params, { runCase }))}
        aria-current={selected}
        aria-expanded={open}
      >
        {open ? <ChevronDownIcon size={12} /> : <ChevronRightIcon size={12} />}
        <code title={runCase.case}>{clauseOf(runCase.case)}</code>
        <span className={classes.title} title={runCase.title}>
          {runCase.title}
        </span>
        {runCase.prompts.length > 0 && <Mark icon={PersonIcon} word="Asked the operator" tone="quiet" />}
        {runCase.attention && <Mark icon={AlertIcon} word="The clean-up failed" tone="bad" />}
        {runCase.errata.length > 0 && (
          <Mark icon={NoteIcon} word={errataCount(runCase.errata)} tone="quiet" />
        )}
        <Status {...lookOfCase(runCase)} />
      </Link>
      {open && (
        <ul className={classes.steps}>
          {runCase.steps.map((step) => (
            <StepNode
              key={step.number}
              runCase={runCase}
              step={step}
              selection={selection?.step === step ? selection : undefined}
            />
          ))}
          {runCase.steps.length === 0 && <li className={classes.remark}>No step has run.</li>}
        </ul>
      )}
    </li>
  );
}
