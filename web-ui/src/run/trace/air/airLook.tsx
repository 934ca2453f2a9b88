import type { ListedTelegram } from '../../../api/types';
import { clauseOf } from '../../../catalog/cases';
import lines from '../lines/Lines.module.css';
import list from '../TraceList.module.css';
import type { TraceLook } from '../TraceLook';
import classes from './Air.module.css';

function originOf({ air, direction }: ListedTelegram): string {
  if (!air) return direction ?? '';
  if (direction === 'sent') return 'queued';
  return air.byTester ? 'tester' : 'device';
}

const heading = (className: string | undefined, title: string, meaning?: string) => (
  <span role="columnheader" className={className} title={meaning} aria-label={meaning}>
    {title}
  </span>
);

/** Channel, level, serial number or domain, and frame number, in place of the port and the direction. */
export function airLook(look: TraceLook, withSteps: boolean): TraceLook {
  return {
    ...look,
    headings: (
      <>
        {withSteps && heading(lines.step, 'Step')}
        {heading(classes.origin, 'From')}
      </>
    ),
    cells: (telegram) => (
      <>
        {telegram.case && (
          <span role="gridcell" className={lines.step} title={`${telegram.case}, step ${telegram.step}`}>
            <span className={lines.clause}>{clauseOf(telegram.case)}, </span>
            {telegram.step}
          </span>
        )}
        <span
          role="gridcell"
          className={classes.origin}
          data-tester={telegram.air?.byTester || undefined}
          title={telegram.port}
        >
          {originOf(telegram)}
        </span>
      </>
    ),
    summary: {
      headings: (
        <>
          {heading(classes.channel, 'Ch.', 'Channel')}
          {heading(classes.level, 'dBm', 'Signal level in dBm')}
          {heading(classes.id, 'Serial or domain')}
          {heading(classes.lfn, 'LFN', 'Frame number')}
          {heading(list.summary, 'Telegram')}
        </>
      ),
      cells: ({ air, summary }, flags) => (
        <>
          <span role="gridcell" className={classes.channel}>
            {air?.channel}
          </span>
          <span role="gridcell" className={classes.level}>
            {air?.level}
          </span>
          <span role="gridcell" className={classes.id}>
            {air?.id && (
              <>
                <abbr title={air.inDomain ? 'Domain address' : 'Serial number'}>
                  {air.inDomain ? 'D' : 'S'}
                </abbr>{' '}
                <span className={classes.digits}>{air.id}</span>
              </>
            )}
          </span>
          <span role="gridcell" className={classes.lfn}>
            {air?.frameNumber}
          </span>
          <span role="gridcell" className={list.summary} title={summary}>
            {air?.text ?? summary}
          </span>
          {flags && (
            <span role="gridcell" className={list.flags}>
              {flags}
            </span>
          )}
        </>
      ),
    },
  };
}
