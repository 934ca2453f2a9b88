import { Pagination } from '@mantine/core';
import { XIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import page from '../run/RunPage.module.css';
import { noTraceFilter } from '../run/trace/traceFilter';
import { pageOf } from '../runs/runFilter';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { Status } from '../shared/Status';
import { useUrlState, withChanges } from '../shared/useUrlState';
import { nameOfKind, unitOf } from './names';
import type { TraceFinding, UploadedTrace } from './queries';
import classes from './Traces.module.css';

const PER_PAGE = 100;

interface Props {
  upload: UploadedTrace;
  findings: TraceFinding[];
  chosen: number | undefined;
}

export function FindingList({ upload, findings, chosen }: Props) {
  const [params, change] = useUrlState();
  const { findingCount, findingCounts, notes } = upload.summary;
  const kind = params.get('kind') ?? '';
  const matching = findings.filter((finding) => kind === '' || finding.kind === kind);
  const counted = kind === '' ? findingCount : (findingCounts[kind] ?? 0);
  const first = (pageOf(params) - 1) * PER_PAGE;
  // No filter may hide the telegram that a finding is about.
  const linkTo = (telegram: number, field: string | null) =>
    withChanges(params, { ...noTraceFilter, telegram, field });
  return (
    <>
      <div className={page.bar}>
        <h2 className={classes.title}>Findings</h2>
        <FilterSelect
          label="Kind of finding"
          all={`All kinds (${findingCount.toLocaleString('en')})`}
          options={Object.entries(findingCounts).map(([value, amount]) => ({
            value,
            label: `${nameOfKind(value)} (${amount.toLocaleString('en')})`,
          }))}
          value={kind}
          onChange={(value) => change({ kind: value, page: null })}
        />
      </div>
      <section key={`${kind} ${first}`} className={classes.findings} aria-label="Findings">
        {matching.length === 0 && (
          <Empty>{kind === '' ? 'No rule found anything.' : 'There is none of this kind.'}</Empty>
        )}
        {counted > matching.length && (
          <Dim>
            {matching.length.toLocaleString('en')} of {counted.toLocaleString('en')} are listed: the first of
            each kind.
          </Dim>
        )}
        <ul>
          {matching.slice(first, first + PER_PAGE).map((finding) => (
            <li
              key={`${finding.telegram} ${finding.kind}`}
              className={classes.finding}
              aria-current={finding.telegram === chosen}
            >
              <Link replace to={linkTo(finding.telegram, finding.field)}>
                <span className={classes.what}>
                  <Status icon={XIcon} word={nameOfKind(finding.kind)} tone="bad" />
                  <span title={`${unitOf(upload)} ${finding.place} of the file`}>
                    Telegram {finding.telegram}
                  </span>
                </span>
                {finding.message}
              </Link>
              <Dim>
                {finding.clause}
                {finding.related !== null && (
                  <>
                    {' · '}
                    <Link replace to={linkTo(finding.related, null)}>
                      See telegram {finding.related}
                    </Link>
                  </>
                )}
              </Dim>
            </li>
          ))}
        </ul>
      </section>
      <Pagination
        size="xs"
        mx="auto"
        my={4}
        siblings={0}
        aria-label="Pages of the findings"
        hideWithOnePage
        withControls={false}
        total={Math.ceil(matching.length / PER_PAGE)}
        value={pageOf(params)}
        onChange={(number) => change({ page: number > 1 ? number : null })}
      />
      {notes.length > 0 && (
        <section className={classes.notes} aria-label="Notes on the file">
          <h2 className={classes.title}>Notes on the file</h2>
          {notes.map((note) => (
            <Dim key={note}>{note}</Dim>
          ))}
        </section>
      )}
    </>
  );
}
