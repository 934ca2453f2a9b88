import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, bodyOf } from '../../api/client';
import type { Check, TelegramDetail } from '../../api/types';
import { Loaded } from '../../shared/Loaded';
import { useUrlState } from '../../shared/useUrlState';
import { FieldTree } from './FieldTree';
import { fieldAtOctet, fieldByPath } from './fields';
import { HexPane } from './HexPane';
import classes from './Inspector.module.css';
import { Remarks } from './Remarks';
import { TelegramHeading } from './TelegramHeading';

interface Props {
  runId: string;
  number: number;
  field: string | undefined;
  /** The checks that judged this telegram. */
  checks: Check[];
}

export function Inspector({ runId, number, field, checks }: Props) {
  const query = useQuery({
    queryKey: ['telegram', runId, number],
    queryFn: () =>
      bodyOf(api.GET('/api/v1/runs/{id}/telegrams/{number}', { params: { path: { id: runId, number } } })),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
  });
  // The last telegram stays while the next loads, but must not wear that one's checks.
  const stale = query.isPlaceholderData;
  return (
    <section className={classes.inspector} aria-label="Selected telegram" aria-busy={stale}>
      <Loaded query={query} what={`telegram ${number}`}>
        {(detail) => (
          <Dissection detail={detail} path={stale ? undefined : field} checks={stale ? [] : checks} />
        )}
      </Loaded>
    </section>
  );
}

function Dissection({
  detail,
  path,
  checks,
}: {
  detail: TelegramDetail;
  path: string | undefined;
  checks: Check[];
}) {
  const [, change] = useUrlState();
  const { telegram, fields, defects } = detail;
  const failed = checks.filter(({ passed }) => !passed);
  const fieldOf = (check: Check) => fieldByPath(fields, check.field ?? undefined);
  const select = (field: string | undefined) => field && change({ telegram: telegram.number, field });
  return (
    <>
      <TelegramHeading telegram={telegram} />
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
