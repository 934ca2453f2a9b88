import { clauseOf } from '../../../catalog/cases';
import type { Trace } from '../../live/Trace';
import type { TraceLook } from '../TraceLook';
import { LineCells } from './LineCells';
import classes from './Lines.module.css';

const heading = (title: string) => (
  <span role="columnheader" className={classes.line}>
    <span className={classes.title}>{title}</span> Hops
  </span>
);

/** The main and the sub line side by side, in place of the port and the direction. */
export function twoLinesLook(look: TraceLook, trace: Trace): TraceLook {
  return {
    ...look,
    headings: (
      <span role="columnheader" className={classes.step}>
        Step
      </span>
    ),
    cells: ({ case: caseId = '', step }) => (
      <span role="gridcell" className={classes.step} title={`${caseId}, step ${step}`}>
        <span className={classes.clause}>{clauseOf(caseId)}, </span>
        {step}
      </span>
    ),
    summary: {
      headings: (
        <>
          {heading('Main line')}
          <span role="columnheader" className={classes.between} aria-label="Crossing" />
          {heading('Sub line')}
        </>
      ),
      cells: (telegram, flags) => <LineCells telegram={telegram} trace={trace} flags={flags} />,
    },
  };
}
