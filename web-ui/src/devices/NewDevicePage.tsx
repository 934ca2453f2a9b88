import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useCatalog } from '../catalog/queries';
import { LabSelect } from '../labs/LabSelect';
import { useRigs } from '../rigs/queries';
import { useSession } from '../session/queries';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { useUrlState } from '../shared/useUrlState';
import { CustomerSelect } from './CustomerSelect';
import { DeviceForm } from './DeviceForm';
import { useRegisterDevice } from './queries';
import { RigSelect } from './RigSelect';

export function NewDevicePage() {
  const [params, change] = useUrlState();
  const [customer, setCustomer] = useState('');
  const navigate = useNavigate();
  const register = useRegisterDevice();
  const rig = useRigs().data?.find(({ id }) => id === params.get('rig'));
  const lab = useSession().data?.lab ?? rig?.lab ?? params.get('lab') ?? '';

  function chooseLab(chosen: string) {
    change({ lab: chosen, rig: null });
    setCustomer('');
  }

  return (
    <Page title="Register a device">
      <Loaded query={useCatalog()} what="the catalog">
        {(catalog) => (
          <DeviceForm
            catalog={catalog}
            answers={rig?.declaration}
            action={register}
            onSave={(declared) =>
              register.mutate(
                { lab, rig: rig?.id, customer: customer || null, declared },
                { onSuccess: ({ id }) => navigate(`/devices/${id}`) },
              )
            }
          >
            <LabSelect value={lab} onChange={chooseLab} />
            <RigSelect lab={lab} value={rig?.id ?? ''} onChange={(id) => change({ lab, rig: id })} />
            <CustomerSelect lab={lab} value={customer} onChange={setCustomer} />
          </DeviceForm>
        )}
      </Loaded>
    </Page>
  );
}
