import { Box } from '@mantine/core';
import { Link } from 'react-router';
import type { RunCase } from '../../api/types';
import { ErrataMark } from '../../catalog/ErrataMark';
import { Dim } from '../../shared/Dim';
import { Empty } from '../../shared/Empty';
import { Rows } from '../../shared/Rows';
import { Status } from '../../shared/Status';
import { isProblem } from '../../verdicts/verdicts';
import { useSelectionLinks } from '../useSelectionLinks';
import { lookOfCase } from './looks';

/** Fills the place of the field tree while no telegram is chosen. */
export function Problems({ cases }: { cases: RunCase[] }) {
  const linkTo = useSelectionLinks();
  const problems = cases.filter(({ verdict }) => isProblem(verdict));
  if (problems.length === 0) return <Empty>Choose a telegram to see its fields and octets.</Empty>;
  return (
    <Box component="section" aria-label="Problems" style={{ overflowY: 'auto' }}>
      <Rows columns={['Verdict', 'Choose a problem to see the field that caused it']}>
        {problems.map((runCase) => (
          <tr key={runCase.case}>
            <td width={120}>
              <Status {...lookOfCase(runCase)} />
            </td>
            <td>
              <Link to={linkTo({ runCase })}>
                <code>{runCase.case}</code> {runCase.title}
              </Link>{' '}
              <ErrataMark errata={runCase.errata} />
              <Dim>{runCase.reason}</Dim>
            </td>
          </tr>
        ))}
      </Rows>
    </Box>
  );
}
