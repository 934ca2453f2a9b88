import { NativeSelect } from '@mantine/core';
import { Link } from 'react-router';
import { useCatalog } from '../catalog/queries';
import { labelOf } from '../devices/declared';
import { useDevice, useDevices } from '../devices/queries';
import { Empty } from '../shared/Empty';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { useUrlState } from '../shared/useUrlState';
import { CampaignForm } from './CampaignForm';

export function NewCampaignPage() {
  const [params, change] = useUrlState();
  const id = params.get('device') ?? '';
  const devices = useDevices({ limit: 500 });
  return (
    <Page
      title="Open a campaign"
      lead="It fixes the device’s firmware and declaration as they are now, and the present catalog."
    >
      <Loaded query={devices} what="the devices">
        {({ items }) =>
          items.length === 0 ? (
            <Empty>
              <Link to="/devices/new">Register a device</Link> first.
            </Empty>
          ) : (
            <NativeSelect
              size="xs"
              maw={560}
              label="Device"
              data={[
                { value: '', label: 'Choose a device' },
                ...items.map((device) => ({
                  value: device.id,
                  label: `${labelOf(device.declared)} · ${device.lab}`,
                })),
              ]}
              value={id}
              onChange={(event) => change({ device: event.currentTarget.value })}
            />
          )
        }
      </Loaded>
      {id && <ForDevice key={id} id={id} />}
    </Page>
  );
}

function ForDevice({ id }: { id: string }) {
  const device = useDevice(id);
  const catalog = useCatalog();
  return (
    <Loaded query={device} what="the device">
      {(loaded) => (
        <Loaded query={catalog} what="the catalog">
          {(current) => <CampaignForm device={loaded} catalog={current} />}
        </Loaded>
      )}
    </Loaded>
  );
}
