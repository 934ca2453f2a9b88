import { ArrowLeftIcon, ArrowRightIcon } from '@primer/octicons-react';
import type { Check } from '../../api/types';
import { clauseOf } from '../../catalog/cases';
import type { Selection } from '../selection';
import classes from './TraceList.module.css';
import type { TraceLook } from './TraceLook';

export function runLook({ runCase, step }: Selection, checks: Map<number, Check[]>): TraceLook {
  return {
    headings: (
      <>
        <span role="columnheader" className={classes.case}>
          Case, step
        </span>
        <span role="columnheader" className={classes.port}>
          Port
        </span>
        <span role="columnheader" className={classes.direction}>
          Direction
        </span>
      </>
    ),
    cells: ({ case: caseId = '', step: number, port, direction }) => (
      <>
        <span role="gridcell" className={classes.case} title={`${caseId}, step ${number}`}>
          {clauseOf(caseId)}, {number}
        </span>
        <span role="gridcell" className={classes.port} title={port}>
          {port}
        </span>
        <span role="gridcell" className={classes.direction} data-direction={direction}>
          {direction === 'sent' ? <ArrowRightIcon size={12} /> : <ArrowLeftIcon size={12} />} {direction}
        </span>
      </>
    ),
    isRelated: (telegram) => telegram.case === runCase?.case && (!step || step.number === telegram.step),
    objection: ({ number }) => (checks.get(number)?.some(({ passed }) => !passed) ? 'not met' : undefined),
  };
}
