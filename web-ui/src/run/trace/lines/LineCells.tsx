import { ArrowLeftIcon, ArrowRightIcon } from '@primer/octicons-react';
import type { ReactNode } from 'react';
import type { ListedTelegram } from '../../../api/types';
import type { Trace } from '../../live/Trace';
import { frameOf, hasCrossed, isMonitor, lineOf } from './lineFrames';
import classes from './Lines.module.css';

/** The column and the weight of the text already tell these. */
const KNOWN = /^L_Busmon\.ind (L_Data_Standard )?|^L_Data\./;

interface Props {
  telegram: ListedTelegram;
  trace: Trace;
  /** They take the place of the other line, so that the columns stay straight. */
  flags: ReactNode;
}

export function LineCells({ telegram, trace, flags }: Props) {
  const { port, summary } = telegram;
  const line = lineOf(port);
  const hops = frameOf(telegram)?.hops;
  const own = (
    <span
      role="gridcell"
      className={classes.line}
      title={`${port}: ${summary}`}
      data-echo={(!isMonitor(port) && trace.ports.has(`${port} monitor`)) || undefined}
    >
      <span className={classes.text}>
        {line ? summary.replace(KNOWN, '').replace('L_Data_Extended', 'ext.') : `${port}: ${summary}`}
      </span>
      {hops !== undefined && <span className={classes.hops}>{hops}</span>}
    </span>
  );
  const other = (
    <span role="gridcell" className={classes.line}>
      {flags}
    </span>
  );
  const Arrow = line === 'sub' ? ArrowRightIcon : ArrowLeftIcon;
  return (
    <>
      {line === 'sub' ? other : own}
      <span role="gridcell" className={classes.between}>
        {line && hasCrossed(telegram, trace) && (
          <Arrow size={14} aria-label={`Crossed to the ${line} line`} />
        )}
      </span>
      {line === 'sub' ? own : other}
    </>
  );
}
