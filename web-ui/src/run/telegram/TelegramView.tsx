import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Check, Defect, Field, ListedTelegram } from '../../api/types';
import { Loaded } from '../../shared/Loaded';
import { useUrlState } from '../../shared/useUrlState';
import { FieldTree } from './FieldTree';
import { fieldAtOctet, fieldByPath } from './fields';
import { HexPane } from './HexPane';
import classes from './Inspector.module.css';
import { Remarks } from './Remarks';
import { TelegramHeading } from './TelegramHeading';

interface Detail {
  telegram: ListedTelegram;
  fields: Field[];
  defects: Defect[];
}

interface Props {
  query: UseQueryResult<Detail>;
  number: number;
  field: string | undefined;
  checks: Check[];
  /** What else there is to say of this telegram. */
  children?: ReactNode;
}

/** The field tree and the octets of one telegram. */
export function TelegramView({ query, number, field, checks, children }: Props) {
  // The last telegram stays while the next loads, but must not wear that one's checks.
  const stale = query.isPlaceholderData;
  return (
    <section className={classes.inspector} aria-label="Selected telegram" aria-busy={stale}>
      <Loaded query={query} what={`telegram ${number}`}>
        {(detail) => (
          <Dissection detail={detail} path={stale ? undefined : field} checks={stale ? [] : checks}>
            {!stale && children}
          </Dissection>
        )}
      </Loaded>
    </section>
  );
}

interface DissectionProps {
  detail: Detail;
  path: string | undefined;
  checks: Check[];
  children: ReactNode;
}

function Dissection({ detail, path, checks, children }: DissectionProps) {
  const [, change] = useUrlState();
  const { telegram, fields, defects } = detail;
  const failed = checks.filter(({ passed }) => !passed);
  const fieldOf = (check: Check) => fieldByPath(fields, check.field ?? undefined);
  const select = (field: string | undefined) => field && change({ telegram: telegram.number, field });
  return (
    <>
      <TelegramHeading telegram={telegram} />
      {children}
      <Remarks defects={defects} checks={failed.filter((check) => !fieldOf(check))} />
      <div className={classes.panes}>
        <FieldTree
          telegram={telegram.number}
          fields={fields}
          selected={path}
          checks={checks}
          onSelect={select}
        />
        <HexPane
          hex={telegram.octets}
          selected={fieldByPath(fields, path)}
          failed={failed.flatMap((check) => fieldOf(check) ?? [])}
          defects={defects}
          onSelect={(octet) => select(fieldAtOctet(fields, octet, path)?.path)}
        />
      </div>
    </>
  );
}
