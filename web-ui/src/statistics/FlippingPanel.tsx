import { Link } from 'react-router';
import { compareRunsPath } from '../compare/paths';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { CaseName } from './CaseName';
import { useFlippingCases, type Selection } from './queries';
import { useLimit } from './useLimit';
import { VerdictRuns } from './VerdictRuns';

export function FlippingPanel({ selection }: { selection: Selection }) {
  const [limit, more] = useLimit('flipping');
  const query = useFlippingCases({ ...selection, limit });
  return (
    <Panel title="Cases that flip on one firmware" aside={more(query.data?.total)} flush>
      <Loaded query={query} what="the cases that flip">
        {({ items }) =>
          items.length === 0 ? (
            <Empty>No case both passed and failed on one firmware of a registered device.</Empty>
          ) : (
            <Rows columns={['Case and device', 'Failed', 'Passed', 'Last of each']}>
              {items.map((flip) => (
                <tr key={`${flip.device.id} ${flip.case} ${flip.firmware}`}>
                  <td width="100%">
                    <CaseName id={flip.case} />
                    <Dim>
                      <Link to={`/devices/${flip.device.id}`}>{flip.device.name}</Link> · firmware{' '}
                      {flip.firmware} · {flip.lab}
                    </Dim>
                  </td>
                  <td>
                    <VerdictRuns verdict="fail" runs={flip.failed} />
                  </td>
                  <td>
                    <VerdictRuns verdict="pass" runs={flip.passed} />
                  </td>
                  <td>
                    <Link to={compareRunsPath(flip.lastPassed, flip.lastFailed, flip.case)}>Compare</Link>
                  </td>
                </tr>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Panel>
  );
}
