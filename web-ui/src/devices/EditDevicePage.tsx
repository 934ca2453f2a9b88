import { useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useCatalog } from '../catalog/queries';
import { useRigs } from '../rigs/queries';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { nameOf } from './declared';
import { DeviceForm } from './DeviceForm';
import { type Device, useDevice, useReviseDevice } from './queries';

export function EditDevicePage() {
  const { id = '' } = useParams();
  const device = useDevice(id);
  const fresh = { ...device, data: device.isFetchedAfterMount ? device.data : undefined };
  return (
    <Loaded query={fresh} what="the device">
      {(loaded) => <Revision device={loaded} />}
    </Loaded>
  );
}

function Revision({ device }: { device: Device }) {
  // A refresh must not move the base under the edit, or the server could not tell that a colleague came first.
  const [from] = useState(device.declared);
  const navigate = useNavigate();
  const revise = useReviseDevice(device.id);
  const rig = useRigs().data?.find(({ id }) => id === device.rig?.id);
  return (
    <Page title={`Edit ${nameOf(from)}`} lead="Runs that are queued or over keep the version that they have.">
      <Loaded query={useCatalog()} what="the catalog">
        {(catalog) => (
          <DeviceForm
            catalog={catalog}
            from={from}
            answers={{ ...rig?.declaration, ...from.declaration }}
            action={revise}
            onSave={(declared) =>
              revise.mutate(
                { basedOn: from.version, declared },
                { onSuccess: () => navigate(`/devices/${device.id}`) },
              )
            }
          />
        )}
      </Loaded>
    </Page>
  );
}
