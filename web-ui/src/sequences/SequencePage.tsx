import { Button, Group } from '@mantine/core';
import { DownloadIcon } from '@primer/octicons-react';
import { Link, useParams, useSearchParams } from 'react-router';
import { Columns } from '../shared/Columns';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { OwnMark } from './OwnMark';
import { type SequenceFile, useSequenceFile, useVersion } from './queries';
import { RetireButton } from './RetireButton';
import { RunButtons } from './RunButtons';
import classes from './Sequences.module.css';
import { SourceText } from './SourceText';
import { VersionsPanel } from './VersionsPanel';

export function SequencePage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useSequenceFile(id)} what="the file">
      {(file) => <FileDetails file={file} />}
    </Loaded>
  );
}

function FileDetails({ file }: { file: SequenceFile }) {
  const [params] = useSearchParams();
  const asked = Number(params.get('version'));
  const number = Number.isSafeInteger(asked) && asked > 0 ? asked : file.newest.number;
  const shown = useVersion(file.id, number);
  const cases = shown.data?.version.cases;
  const lead = (
    <Group gap="xs">
      <OwnMark />
      <span>
        <Link to="/sequences">Sequences</Link> of {file.lab}
      </span>
    </Group>
  );
  const actions = (
    <Group gap="xs">
      {number === file.newest.number && <RunButtons file={file} />}
      <RetireButton file={file} />
    </Group>
  );
  const download = (
    <Button
      component="a"
      href={`/api/v1/sequences/${file.id}/versions/${number}/file`}
      size="compact-xs"
      variant="default"
      leftSection={<DownloadIcon size={12} />}
    >
      Download
    </Button>
  );
  const side = (
    <>
      {cases && (
        <Panel title="Cases" flush>
          {cases.length === 0 && <Empty>It has only blocks for other files.</Empty>}
          <Rows>
            {cases.map(({ id, title }) => (
              <tr key={id}>
                <td className={classes.words}>
                  <code>{id}</code> {title}
                </td>
                <td width={1}>
                  <Link to={`/runs?${new URLSearchParams({ lab: file.lab, case: id })}`}>Runs</Link>
                </td>
              </tr>
            ))}
          </Rows>
        </Panel>
      )}
      <VersionsPanel file={file} shown={number} />
    </>
  );
  return (
    <Page title={file.name} lead={lead} actions={actions}>
      {file.retiredAt && (
        <Notice tone="quiet">
          Retired on <Time at={file.retiredAt} />. Its cases cannot be queued.
        </Notice>
      )}
      {number < file.newest.number && (
        <Notice tone="open">
          This is version {number}. New runs take{' '}
          <Link to={`/sequences/${file.id}`}>version {file.newest.number}</Link>.
        </Notice>
      )}
      <Columns side={side}>
        <Panel title={`Version ${number}`} aside={shown.data && download} flush>
          <Loaded query={shown} what="the text">
            {({ text }) => <SourceText text={text} />}
          </Loaded>
        </Panel>
      </Columns>
    </Page>
  );
}
