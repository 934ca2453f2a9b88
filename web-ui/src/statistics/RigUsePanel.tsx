import { Text } from '@mantine/core';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Meter } from './Meter';
import { useRigUse, type Selection } from './queries';
import { RunsLink } from './RunsLink';
import { formatMillis, formatShare } from './spans';
import { useLimit } from './useLimit';

export function RigUsePanel({ selection }: { selection: Selection }) {
  const [limit, more] = useLimit('rigs');
  const query = useRigUse(selection);
  return (
    <Panel title="Rig use" aside={more(query.data?.items.length)} flush>
      <Loaded query={query} what="the use of the rigs">
        {({ start, end, items }) =>
          items.length === 0 ? (
            <Empty>No run started on a rig.</Empty>
          ) : (
            <Rows columns={['Rig', 'Runs', 'Busy', 'Of the period', 'Longest wait']}>
              {items.slice(0, limit).map(({ lab, rig, runs, busyMillis, longestWaitMillis }) => (
                <tr key={`${lab}/${rig}`}>
                  <td width="100%">
                    {rig}{' '}
                    <Text span size="xs" c="dimmed">
                      {lab}
                    </Text>
                    <Meter
                      tone="active"
                      share={busyMillis / Math.max(1, items[0]?.busyMillis ?? 1)}
                      runs={runs}
                    />
                  </td>
                  {runs.count === 0 ? (
                    <td colSpan={4}>Idle</td>
                  ) : (
                    Object.entries({
                      runs: runs.count.toLocaleString('en'),
                      busy: formatMillis(busyMillis),
                      share: formatShare(busyMillis, Date.parse(end) - Date.parse(start)),
                      wait: formatMillis(longestWaitMillis),
                    }).map(([column, figure]) => (
                      <td key={column}>
                        <RunsLink runs={runs}>{figure}</RunsLink>
                      </td>
                    ))
                  )}
                </tr>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Panel>
  );
}
