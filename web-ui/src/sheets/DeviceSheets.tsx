import { Group, Pagination } from '@mantine/core';
import { Link } from 'react-router';
import { useMay } from '../session/may';
import { Dim } from '../shared/Dim';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { useUrlState } from '../shared/useUrlState';
import { verdictLooks } from '../verdicts/verdicts';
import { useSheets } from './queries';

const PAGE_SIZE = 10;

export function DeviceSheets({ device }: { device: string }) {
  const [params, change] = useUrlState();
  const page = Math.max(1, Math.trunc(Number(params.get('sheets'))) || 1);
  const sheets = useSheets({ device, offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE });
  const add = useMay().operate && <Link to={`/sheets/new?device=${device}`}>Fill in a sheet</Link>;
  return (
    <Panel title="Sheets" aside={add} flush>
      <Loaded query={sheets} what="the sheets">
        {({ items, total }) => (
          <>
            {total === 0 && <Empty>No readings or checklists have been entered.</Empty>}
            <Rows>
              {items.map((sheet) => (
                <tr key={sheet.id}>
                  <td>
                    <Link to={`/sheets/${sheet.id}`}>
                      Sheet {sheet.number}: {sheet.title}
                    </Link>
                    <Dim>
                      <code>{sheet.case}</code> · firmware {sheet.declared.firmwareVersion}
                      {sheet.warnings.length > 0 && ' · calibration in doubt'}
                    </Dim>
                  </td>
                  <td>
                    <Group gap="xs">
                      <Status {...verdictLooks[sheet.verdict]} />
                      {sheet.simulated && <Simulated />}
                    </Group>
                  </td>
                  <td>
                    <Time at={sheet.submittedAt} />
                    <Dim>{sheet.submittedBy}</Dim>
                  </td>
                </tr>
              ))}
            </Rows>
            {total > PAGE_SIZE && (
              <Pagination
                size="xs"
                p="xs"
                total={Math.ceil(total / PAGE_SIZE)}
                value={page}
                onChange={(next) => change({ sheets: next })}
              />
            )}
          </>
        )}
      </Loaded>
    </Panel>
  );
}
