import { Button, Group, Pagination } from '@mantine/core';
import { CodeIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { LabFilter } from '../labs/LabFilter';
import { pageOf } from '../runs/runFilter';
import { useMay } from '../session/may';
import { Copy } from '../shared/Copy';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { FileRow } from './FileRow';
import { OWN_SUITE } from './own';
import { MAX_FILES, useSequenceFiles } from './queries';
import { UploadPanel } from './UploadPanel';

const SCHEMA = '/api/v1/sequence-schema.json';

export function SequencesPage() {
  const [params, change] = useUrlState();
  const { manage } = useMay();
  const lab = params.get('lab') ?? '';
  const files = useSequenceFiles({
    lab: lab || undefined,
    limit: MAX_FILES,
    offset: (pageOf(params) - 1) * MAX_FILES,
  });
  const editorLine = `# yaml-language-server: $schema=${location.origin}${SCHEMA}`;
  const actions = (
    <Group gap="xs">
      <Button component={Link} to={`/runs?suite=${OWN_SUITE}`} size="xs" variant="default">
        Their runs
      </Button>
      <Button component="a" href={SCHEMA} size="xs" variant="default" leftSection={<CodeIcon />}>
        JSON Schema
      </Button>
    </Group>
  );
  return (
    <Page
      title="Sequences"
      lead="The lab’s own tests, in YAML. They are not part of the KNX standard, and back no certificate."
      actions={actions}
    >
      {manage && <UploadPanel />}
      <Panel
        title={files.data ? count(files.data.total, 'file') : 'Files'}
        aside={<LabFilter value={lab} onChange={(value) => change({ lab: value, page: null })} />}
        flush
      >
        <Loaded query={files} what="the files">
          {({ items }) =>
            items.length === 0 ? (
              <Empty>There is no file here yet. {!manage && 'A manager of the lab can upload some.'}</Empty>
            ) : (
              <Rows columns={['File', 'Cases', 'Newest version', '']}>
                {items.map((file) => (
                  <FileRow key={file.id} file={file} />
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
        total={Math.ceil((files.data?.total ?? 0) / MAX_FILES)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
      <Group gap="xs">
        <Dim>
          An editor completes and checks a file that starts with <code>{editorLine}</code>
        </Dim>
        <Copy label="Copy the line" text={editorLine} />
      </Group>
    </Page>
  );
}
