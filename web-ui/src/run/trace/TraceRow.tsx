import { AlertIcon, XIcon } from '@primer/octicons-react';
import type { ListedTelegram } from '../../api/types';
import { Status } from '../../shared/Status';
import { formatTimeOfDay } from '../../shared/timeFormat';
import { count } from '../../shared/words';
import classes from './TraceList.module.css';
import type { TraceLook } from './TraceLook';

interface Props {
  telegram: ListedTelegram;
  place: { row: number; top: number; height: number };
  look: TraceLook;
  selected: boolean;
  onChoose: (telegram: number) => void;
}

export function TraceRow({ telegram, place: { row, top, height }, look, selected, onChoose }: Props) {
  const { number, at, defectCount } = telegram;
  const objection = look.objection(telegram);
  const flags = (objection !== undefined || defectCount > 0) && (
    <>
      {defectCount > 0 && <Status icon={AlertIcon} word={count(defectCount, 'defect')} tone="open" />}
      {objection !== undefined && <Status icon={XIcon} word={objection} tone="bad" />}
    </>
  );
  return (
    // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the grid has the focus and the keys
    <div
      id={`telegram-${number}`}
      className={classes.row}
      style={{ top, height }}
      role="row"
      aria-rowindex={row + 2}
      aria-selected={selected}
      data-failed={objection !== undefined || undefined}
      data-related={look.isRelated(telegram) || undefined}
      onClick={() => onChoose(number)}
    >
      <span role="gridcell" className={classes.number}>
        {number}
      </span>
      <span role="gridcell" className={classes.time} title={at ?? 'The file gives no time.'}>
        {at === null ? '–' : formatTimeOfDay(at)}
      </span>
      {look.cells(telegram)}
      {look.summary?.cells(telegram, flags) ?? (
        <>
          <span role="gridcell" className={classes.summary} title={telegram.summary}>
            {telegram.summary}
          </span>
          {flags && (
            <span role="gridcell" className={classes.flags}>
              {flags}
            </span>
          )}
        </>
      )}
    </div>
  );
}
