import { useEffect, useRef } from 'react';
import { Link } from 'react-router';
import type { RunCase, Step } from '../../api/types';
import { formatDuration } from '../../shared/timeFormat';
import { isSameCheck, type Selection } from '../selection';
import { useSelectionLinks } from '../useSelectionLinks';
import classes from './CaseTree.module.css';
import { lookOfCheck, lookOfStep } from './looks';
import { Mark } from './Mark';

interface Props {
  runCase: RunCase;
  step: Step;
  /** Given if this step is the selected one. */
  selection: Selection | undefined;
}

const phaseWords: Record<Step['phase'], string> = { prepare: 'Prepare', test: '', 'clean-up': 'Clean-up' };

export function StepNode({ runCase, step, selection }: Props) {
  const linkTo = useSelectionLinks();
  const numbered = step.checks.map((check, index) => ({ check, number: index + 1 }));
  const node = useRef<HTMLLIElement>(null);
  const selected = selection !== undefined;

  // The step that failed may be the three hundredth.
  useEffect(() => {
    if (selected) node.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  return (
    <li ref={node}>
      <Link
        className={classes.step}
        to={linkTo({ runCase, step })}
        aria-current={selection !== undefined && !selection.check}
        aria-expanded={selection !== undefined}
      >
        <Mark {...lookOfStep(step, runCase)} />
        <span className={classes.text}>
          <span className={classes.aside}>
            {step.number} {phaseWords[step.phase]}
          </span>{' '}
          {step.title}
        </span>
        {step.endedAt && (
          <span className={classes.aside}>{formatDuration(step.startedAt, step.endedAt)}</span>
        )}
      </Link>
      {selection && (
        <ul className={classes.checks}>
          {numbered.map(({ check, number }) => (
            <li key={number}>
              <Link
                className={classes.check}
                to={linkTo({ runCase, step, check: number })}
                aria-current={isSameCheck(check, selection.check)}
              >
                <Mark {...lookOfCheck(check)} />
                <span className={classes.text}>
                  {check.field ?? check.subject}: <span className={classes.aside}>{check.received}</span>
                </span>
              </Link>
            </li>
          ))}
          {step.checks.length === 0 && <li className={classes.remark}>{step.problem ?? 'No checks.'}</li>}
        </ul>
      )}
    </li>
  );
}
