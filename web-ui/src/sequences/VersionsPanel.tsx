import { Pagination } from '@mantine/core';
import { Link } from 'react-router';
import { pageOf } from '../runs/runFilter';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Time } from '../shared/Time';
import { useUrlState, withChanges } from '../shared/useUrlState';
import { type SequenceFile, useVersions, VERSIONS_PER_PAGE } from './queries';
import classes from './Sequences.module.css';

export function VersionsPanel({ file, shown }: { file: SequenceFile; shown: number }) {
  const [params, change] = useUrlState();
  const versions = useVersions(file.id, pageOf(params));
  return (
    <Panel title="Versions" flush>
      <Loaded query={versions} what="the versions">
        {({ items }) => (
          <Rows>
            {items.map(({ number, uploadedAt, uploadedBy, sha256 }) => (
              <tr key={number} className={classes.version} aria-current={number === shown}>
                <td>
                  <Link to={withChanges(params, { version: number })}>Version {number}</Link>
                  <Dim>
                    <Time at={uploadedAt} /> · {uploadedBy} ·{' '}
                    <code title={`SHA-256 ${sha256}`}>{sha256.slice(0, 8)}</code>
                  </Dim>
                </td>
              </tr>
            ))}
          </Rows>
        )}
      </Loaded>
      <Pagination
        size="xs"
        p="xs"
        aria-label="Pages of the versions"
        hideWithOnePage
        withControls={false}
        total={Math.ceil(file.newest.number / VERSIONS_PER_PAGE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Panel>
  );
}
