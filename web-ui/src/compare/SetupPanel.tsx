import { Text } from '@mantine/core';
import { Link } from 'react-router';
import { Empty } from '../shared/Empty';
import { Panel } from '../shared/Panel';
import { compareCatalogsPath } from './paths';
import type { Comparison } from './queries';
import { SideBySide } from './SideBySide';

export function SetupPanel({ comparison: { left, right, setup } }: { comparison: Comparison }) {
  const catalogs = left.last.catalogVersion !== right.last.catalogVersion && (
    <Link to={compareCatalogsPath(left.last.catalogVersion, right.last.catalogVersion)}>
      Compare the catalog versions
    </Link>
  );
  const title =
    left.runs + right.runs > 2 ? 'What differs in the set-up of the last runs' : 'What differs in the set-up';
  return (
    <Panel title={title} aside={catalogs} flush>
      {setup.length === 0 ? (
        <Empty>Device, declaration, parameters, catalog, rig and seed are the same.</Empty>
      ) : (
        <SideBySide columns={['Setting', 'A', 'B']}>
          {setup.map((row) => (
            <tr key={`${row.group} ${row.name}`}>
              <th scope="row">
                <Text span inherit c="dimmed">
                  {row.group} ·
                </Text>{' '}
                {row.name}
              </th>
              <td>{row.left ?? <i>none</i>}</td>
              <td>{row.right ?? <i>none</i>}</td>
            </tr>
          ))}
        </SideBySide>
      )}
    </Panel>
  );
}
