import { Button, Group, Title } from '@mantine/core';
import { DownloadIcon } from '@primer/octicons-react';
import { useParams } from 'react-router';
import page from '../run/RunPage.module.css';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Time } from '../shared/Time';
import { DeleteTrace } from './DeleteTrace';
import { formatSize, nameOfFormat, nameOfLayer } from './names';
import { Outcome } from './Outcome';
import { type UploadedTrace, useFindings, useUploadedTrace } from './queries';
import { TraceBench } from './TraceBench';
import classes from './Traces.module.css';

export function TracePage() {
  const { id = '' } = useParams();
  const stored = useUploadedTrace(id);
  const findings = useFindings(id);
  return (
    <Loaded query={stored} what="the trace">
      {(trace) => (
        <div className={page.page}>
          <title>{`${trace.name} · Busproof`}</title>
          <TraceHeader trace={trace} />
          <div className={page.body}>
            <Loaded query={findings} what="the findings">
              {(loaded) => <TraceBench upload={trace} findings={loaded} />}
            </Loaded>
          </div>
        </div>
      )}
    </Loaded>
  );
}

/** Times without a date are counted from 1970. */
function isDated(instant: string): boolean {
  return !instant.startsWith('1970-');
}

function TraceHeader({ trace }: { trace: UploadedTrace }) {
  const { layers, from, to, cutOff } = trace.summary;
  return (
    <header className={classes.header}>
      <Group justify="space-between" gap="xs">
        <Group gap="4px 10px">
          <Title order={1} fz="lg" className={classes.name}>
            {trace.name}
          </Title>
          <Outcome trace={trace} pill />
        </Group>
        <Group gap="xs">
          <Button
            component="a"
            href={`/api/v1/traces/${trace.id}/file`}
            download
            size="xs"
            variant="default"
            leftSection={<DownloadIcon />}
          >
            Original file
          </Button>
          <DeleteTrace trace={trace} leave />
        </Group>
      </Group>
      <Dim>
        {nameOfFormat(trace)}
        {layers.length > 0 && `, read as ${layers.map(nameOfLayer).join(', ')}`} · {formatSize(trace.size)} ·
        uploaded by {trace.uploadedBy} · <Time at={trace.uploadedAt} />
      </Dim>
      {from && to && isDated(from) && (
        <Dim>
          Recorded from <Time at={from} /> to <Time at={to} />
        </Dim>
      )}
      {cutOff && <Notice tone="open">{cutOff}</Notice>}
    </header>
  );
}
