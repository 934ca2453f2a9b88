import { Group } from '@mantine/core';
import { Link } from 'react-router';
import type { CatalogCase } from '../api/types';
import { Dim } from '../shared/Dim';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { casePath, clauseOf } from './cases';
import { ErrataMark } from './ErrataMark';

export function Chapter({ title, cases }: { title: string; cases: CatalogCase[] }) {
  return (
    <Panel title={title} flush>
      <Rows>
        {cases.map((each) => (
          <tr key={each.id}>
            <td width={80}>
              {' '}
              <code title={each.id}>{clauseOf(each.id)}</code>
            </td>
            <td>
              <Link to={casePath(each.id)}>{each.title}</Link>
              <Dim>{each.purpose}</Dim>
            </td>
            <td width={170}>
              <Group gap="xs" justify="flex-end">
                <ErrataMark errata={each.errata} />
                <Dim>{each.mode}</Dim>
              </Group>
            </td>
          </tr>
        ))}
      </Rows>
    </Panel>
  );
}
