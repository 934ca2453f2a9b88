import { Group } from '@mantine/core';
import { Link } from 'react-router';
import { Dim } from '../shared/Dim';
import { Time } from '../shared/Time';
import { count } from '../shared/words';
import type { SequenceFile } from './queries';
import { RetiredMark } from './RetiredMark';
import { RunButtons } from './RunButtons';
import classes from './Sequences.module.css';

const NAMED_CASES = 3;

export function FileRow({ file }: { file: SequenceFile }) {
  const { cases, includes, number, uploadedAt, uploadedBy } = file.newest;
  return (
    <tr>
      <td className={classes.words}>
        <Group gap="0 8px">
          <Link to={`/sequences/${file.id}`}>{file.name}</Link> {file.retiredAt && <RetiredMark />}
        </Group>
        {includes.length > 0 && <Dim>Includes {includes.join(', ')}</Dim>}
      </td>
      <td className={classes.words}>
        {cases.length === 0 && <Dim>Only blocks for other files</Dim>}
        {cases.slice(0, NAMED_CASES).map(({ id, title }) => (
          <div key={id}>
            <code>{id}</code> {title}
          </div>
        ))}
        {cases.length > NAMED_CASES && <Dim>and {count(cases.length - NAMED_CASES, 'other')}</Dim>}
      </td>
      <td>
        Version {number}
        <Dim>
          <Time at={uploadedAt} /> · {uploadedBy} · {file.lab}
        </Dim>
      </td>
      <td width={1}>
        <RunButtons file={file} />
      </td>
    </tr>
  );
}
