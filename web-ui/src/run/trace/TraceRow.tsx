import { AlertIcon, ArrowLeftIcon, ArrowRightIcon, XIcon } from '@primer/octicons-react';
import type { Telegram } from '../../api/types';
import { clauseOf } from '../../catalog/cases';
import { Status } from '../../shared/Status';
import { formatTimeOfDay } from '../../shared/timeFormat';
import { count } from '../../shared/words';
import type { Selection } from '../selection';
import classes from './TraceList.module.css';

interface Props {
  telegram: Telegram;
  place: { row: number; top: number; height: number };
  selection: Selection;
  /** Whether a check of this telegram was not met. */
  failed: boolean;
  onChoose: (telegram: number) => void;
}

export function TraceRow({ telegram, place: { row, top, height }, selection, failed, onChoose }: Props) {
  const { number, direction, defectCount } = telegram;
  const { runCase, step } = selection;
  const related = telegram.case === runCase?.case && (!step || step.number === telegram.step);
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the grid has the focus and the keys
    <div
      id={`telegram-${number}`}
      className={classes.row}
      style={{ top, height }}
      role="row"
      aria-rowindex={row + 2}
      aria-selected={number === selection.telegram}
      data-failed={failed || undefined}
      data-related={related || undefined}
      onClick={() => onChoose(number)}
    >
      <span role="gridcell" className={classes.number}>
        {number}
      </span>
      <span role="gridcell" className={classes.time} title={telegram.at}>
        {formatTimeOfDay(telegram.at)}
      </span>
      <span role="gridcell" className={classes.case} title={`${telegram.case}, step ${telegram.step}`}>
        {clauseOf(telegram.case)}, {telegram.step}
      </span>
      <span role="gridcell" className={classes.port} title={telegram.port}>
        {telegram.port}
      </span>
      <span role="gridcell" className={classes.direction} data-direction={direction}>
        {direction === 'sent' ? <ArrowRightIcon size={12} /> : <ArrowLeftIcon size={12} />} {direction}
      </span>
      <span role="gridcell" className={classes.summary} title={telegram.summary}>
        {telegram.summary}
      </span>
      {(failed || defectCount > 0) && (
        <span role="gridcell" className={classes.flags}>
          {defectCount > 0 && <Status icon={AlertIcon} word={count(defectCount, 'defect')} tone="open" />}
          {failed && <Status icon={XIcon} word="not met" tone="bad" />}
        </span>
      )}
    </div>
  );
}
