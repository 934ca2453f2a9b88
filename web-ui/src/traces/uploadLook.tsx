import { ArrowLeftIcon, ArrowRightIcon } from '@primer/octicons-react';
import list from '../run/trace/TraceList.module.css';
import type { TraceLook } from '../run/trace/TraceLook';
import { isDefect, nameOfKind, unitOf } from './names';
import type { TraceFinding, UploadedTrace } from './queries';
import classes from './Traces.module.css';

export function uploadLook(
  upload: UploadedTrace,
  findings: Map<number, TraceFinding[]>,
  chosen: number | undefined,
  directed: boolean,
): TraceLook {
  const unit = unitOf(upload);
  const captured = unit === 'Packet';
  // A capture shows the direction where it has no source.
  const withDirection = directed && !captured;
  const related = (findings.get(chosen ?? 0) ?? []).map((finding) => finding.related);
  return {
    headings: (
      <>
        <span role="columnheader" className={classes.place}>
          {unit}
        </span>
        {captured && (
          <span role="columnheader" className={classes.source}>
            Source
          </span>
        )}
        {upload.summary.format === 'ets-xml' && (
          <span role="columnheader" className={list.port}>
            Port
          </span>
        )}
        {withDirection && (
          <span role="columnheader" className={list.direction}>
            Direction
          </span>
        )}
      </>
    ),
    cells: ({ place, port, source, destination, direction }) => (
      <>
        <span role="gridcell" className={classes.place}>
          {place}
        </span>
        {captured && (
          <span
            role="gridcell"
            className={classes.source}
            title={source ? `${source} → ${destination}` : undefined}
          >
            {source ?? direction}
          </span>
        )}
        {upload.summary.format === 'ets-xml' && (
          <span role="gridcell" className={list.port} title={port}>
            {port}
          </span>
        )}
        {withDirection && (
          <span role="gridcell" className={list.direction} data-direction={direction}>
            {direction === 'sent' && <ArrowRightIcon size={12} />}
            {direction === 'received' && <ArrowLeftIcon size={12} />} {direction}
          </span>
        )}
      </>
    ),
    isRelated: ({ number }) => related.includes(number),
    objection: ({ number }) => {
      const finding = findings.get(number)?.find((each) => !isDefect(each));
      return finding && nameOfKind(finding.kind).toLowerCase();
    },
  };
}
