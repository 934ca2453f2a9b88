import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { CaseName } from './CaseName';
import { Meter } from './Meter';
import { useFailingCases, type Selection } from './queries';
import { RunsLink } from './RunsLink';
import { formatShare } from './spans';
import { useLimit } from './useLimit';
import { VerdictRuns } from './VerdictRuns';

export function FailingPanel({ selection }: { selection: Selection }) {
  const [limit, more] = useLimit('failing');
  const query = useFailingCases({ ...selection, limit });
  return (
    <Panel title="Cases that fail most" aside={more(query.data?.total)} flush>
      <Loaded query={query} what="the cases that fail">
        {({ items }) =>
          items.length === 0 ? (
            <Empty>No case failed.</Empty>
          ) : (
            <Rows columns={['Case', 'Failed', 'Passed', 'Fail rate']}>
              {items.map(({ case: id, failed, passed }) => (
                <tr key={id}>
                  <td width="100%">
                    <CaseName id={id} />
                    <Meter tone="bad" share={failed.count / (items[0]?.failed.count ?? 1)} runs={failed} />
                  </td>
                  <td>
                    <VerdictRuns verdict="fail" runs={failed} />
                  </td>
                  <td>
                    <VerdictRuns verdict="pass" runs={passed} />
                  </td>
                  <td>
                    <RunsLink runs={failed}>
                      {formatShare(failed.count, failed.count + passed.count)}
                    </RunsLink>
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
