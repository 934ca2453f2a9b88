import { Button, Group, Pagination } from '@mantine/core';
import { Link } from 'react-router';
import { LabFilter } from '../labs/LabFilter';
import { PAGE_SIZE, pageOf } from '../runs/runFilter';
import { useMay } from '../session/may';
import { Empty } from '../shared/Empty';
import { FilterSelect } from '../shared/FilterSelect';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { Rows } from '../shared/Rows';
import { SearchField } from '../shared/SearchField';
import { useUrlState } from '../shared/useUrlState';
import { count } from '../shared/words';
import { DeviceRow } from './DeviceRow';
import { useDevices } from './queries';

const places = [
  { value: 'rig', label: 'On a rig' },
  { value: 'shelf', label: 'On no rig' },
];

export function DevicesPage() {
  const [params, change] = useUrlState();
  const { operate } = useMay();
  const [q = '', lab = '', on = ''] = ['q', 'lab', 'on'].map((key) => params.get(key) ?? '');
  const devices = useDevices({
    q: q || undefined,
    lab: lab || undefined,
    placed: on ? on === 'rig' : undefined,
    limit: PAGE_SIZE,
    offset: (pageOf(params) - 1) * PAGE_SIZE,
  });
  const register = operate && (
    <Button component={Link} to="/devices/new" size="xs" variant="default">
      Register a device
    </Button>
  );
  const none = params.size > 0 ? 'No device matches these filters.' : 'No device is registered yet.';
  return (
    <Page title="Devices" lead="The specimens under test, each with its declaration." actions={register}>
      <Group gap="xs" role="search">
        <SearchField
          label="Search the devices"
          placeholder="Manufacturer, model, serial or firmware"
          w={320}
          value={q}
          onChange={(value) => change({ q: value, page: null })}
        />
        <FilterSelect
          label="Place"
          all="Anywhere"
          options={places}
          value={on}
          onChange={(value) => change({ on: value, page: null })}
        />
        <LabFilter value={lab} onChange={(value) => change({ lab: value, page: null })} />
      </Group>
      <Panel title={devices.data ? count(devices.data.total, 'device') : 'Devices'} flush>
        <Loaded query={devices} what="the devices">
          {({ items }) =>
            items.length === 0 ? (
              <Empty>{none}</Empty>
            ) : (
              <Rows columns={['Device', 'Hardware', 'Firmware', 'Declaration', 'Customer', 'Rig']}>
                {items.map((device) => (
                  <DeviceRow key={device.id} device={device} />
                ))}
              </Rows>
            )
          }
        </Loaded>
      </Panel>
      <Pagination
        size="sm"
        mx="auto"
        hideWithOnePage
        withControls={false}
        total={Math.ceil((devices.data?.total ?? 0) / PAGE_SIZE)}
        value={pageOf(params)}
        onChange={(page) => change({ page: page > 1 ? page : null })}
      />
    </Page>
  );
}
