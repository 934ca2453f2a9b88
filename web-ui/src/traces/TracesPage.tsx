import { Pagination } from '@mantine/core';
import { Link } from 'react-router';
import { LabFilter } from '../labs/LabFilter';
import { PAGE_SIZE, pageOf } from '../runs/runFilter';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { DeleteTrace } from './DeleteTrace';
import { formatSize, nameOfFormat } from './names';
import { Outcome } from './Outcome';
import { type UploadedTrace, useUploadedTraces } from './queries';
import classes from './Traces.module.css';
import { UploadPanel } from './UploadPanel';

export function TracesPage() {
  const [params, change] = useUrlState();
  const lab = params.get('lab') ?? '';
  const traces = useUploadedTraces({
    lab: lab || undefined,
    limit: PAGE_SIZE,
    offset: (pageOf(params) - 1) * PAGE_SIZE,
  });
  return (
    <Page title="Traces" lead="Captures and monitor exports from anywhere, with what is wrong in them.">
      {useMay().operate && <UploadPanel />}
      <Panel
        title={traces.data ? count(traces.data.total, 'uploaded trace') : 'Uploaded traces'}
        aside={<LabFilter value={lab} onChange={(value) => change({ lab: value, page: null })} />}
        flush
      >
        <Loaded query={traces} what="the traces">
          {({ items }) =>
            items.length === 0 ? (
              <Empty>{params.size > 0 ? 'There is no trace here.' : 'No trace has been uploaded yet.'}</Empty>
            ) : (
              <Rows columns={['File', 'Telegrams', 'Findings', 'Uploaded', '']}>
                {items.map((trace) => (
                  <TraceLine key={trace.id} trace={trace} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((traces.data?.total ?? 0) / PAGE_SIZE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Page>
  );
}

function TraceLine({ trace }: { trace: UploadedTrace }) {
  return (
    <tr>
      <td className={classes.name}>
        <Link to={`/traces/${trace.id}`}>{trace.name}</Link>
        <Dim>
          {nameOfFormat(trace)} · {formatSize(trace.size)}
        </Dim>
      </td>
      <td>{trace.summary.telegrams.toLocaleString('en')}</td>
      <td>
        <Outcome trace={trace} />
      </td>
      <td>
        <Time at={trace.uploadedAt} />
        <Dim>
          {trace.uploadedBy} · {trace.lab}
        </Dim>
      </td>
      <td width={1}>
        <DeleteTrace trace={trace} />
      </td>
    </tr>
  );
}
