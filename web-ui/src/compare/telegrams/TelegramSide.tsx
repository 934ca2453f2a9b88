import { Fragment, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas, Telegram } from '../../api/types';
import { octetsOf } from '../../run/telegram/fields';
import { Loaded } from '../../shared/Loaded';
import { tracePath } from '../paths';
import { useTelegramsAfter } from '../queries';
import classes from './TelegramSide.module.css';

const BEFORE = 3;
const AFTER = 2;

interface Props {
  name: string;
  run: string;
  caseId: string;
  side: 'left' | 'right';
  difference: Schemas['TelegramDifference'];
}

/** One run's telegram among its neighbours, or the gap where the other run has one. */
export function TelegramSide({ name, run, caseId, side, difference }: Props) {
  const { telegram, after } = difference[side];
  const path = difference.fields.find((field) => field.path && !field.ignored && field[side])?.path;
  const anchor = telegram ?? (after === null ? null : after + 1);
  const gap = <li className={classes.gap}>No such telegram</li>;
  return (
    <section className={classes.side} aria-label={`Telegrams of ${name}`}>
      <header>
        <b>{name}</b>
        <Link to={tracePath(run, caseId, telegram ?? after, path)}>Open in the trace</Link>
      </header>
      {anchor === null ? (
        <ol>{gap}</ol>
      ) : (
        <Neighbours run={run} anchor={anchor}>
          {(row) =>
            row.case === caseId && (
              <Fragment key={row.number}>
                <li className={classes.row} aria-current={row.number === telegram}>
                  <Link to={tracePath(run, caseId, row.number)}>{row.number}</Link>
                  <span>
                    {row.direction} {row.port}
                  </span>
                  <span title={row.summary}>{row.summary}</span>
                  {row.number === telegram && (
                    <Octets hex={row.octets} side={side} fields={difference.fields} />
                  )}
                </li>
                {row.number === after && gap}
              </Fragment>
            )
          }
        </Neighbours>
      )}
    </section>
  );
}

function Neighbours({
  run,
  anchor,
  children,
}: {
  run: string;
  anchor: number;
  children: (row: Telegram) => ReactNode;
}) {
  const after = Math.max(0, anchor - 1 - BEFORE);
  return (
    <Loaded query={useTelegramsAfter(run, after, anchor - after + AFTER)} what="the telegrams">
      {(rows) => <ol>{rows.map(children)}</ol>}
    </Loaded>
  );
}

function Octets({
  hex,
  side,
  fields,
}: {
  hex: string;
  side: 'left' | 'right';
  fields: Schemas['FieldDifference'][];
}) {
  const octets = octetsOf(hex).map((text, offset) => ({
    text,
    offset,
    // Those that count come first.
    field: fields.find(
      ({ [side]: value }) => value && offset >= value.offset && offset < value.offset + value.length,
    ),
  }));
  return (
    <code className={classes.octets}>
      {octets.map(({ text, offset, field }) => {
        const Tag = field ? (field.ignored ? 'u' : 'mark') : 'span';
        return (
          <Tag key={offset} title={field && `${field.name}${field.ignored ? ' (ignored)' : ''}`}>
            {text}
          </Tag>
        );
      })}
    </code>
  );
}
