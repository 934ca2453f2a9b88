import type { Check, Step } from '../../api/types';
import { Comparison } from '../Comparison';
import classes from './CaseCard.module.css';

export function CheckDetail({ step, check }: { step: Step | undefined; check: Check }) {
  return (
    <div className={classes.check}>
      <span>
        {step && `Step ${step.number}, `}
        {check.subject}
        {check.telegram !== null && ` (telegram ${check.telegram})`}
        {check.field !== null && (
          <>
            , <code>{check.field}</code>
          </>
        )}
      </span>
      <Comparison check={check} />
    </div>
  );
}
