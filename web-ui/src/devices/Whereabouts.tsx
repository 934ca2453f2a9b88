import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { FormDialog } from '../manage/FormDialog';
import { useMay } from '../session/may';
import { Fact } from '../shared/Facts';
import { CustomerSelect } from './CustomerSelect';
import { Holder } from './Holder';
import { type Device, useAssignDevice, usePlaceDevice } from './queries';
import { RigSelect } from './RigSelect';

interface DialogProps {
  device: Device;
  onClose: () => void;
}

/** The facts that change without a new version: where the device is, and whose. */
export function Whereabouts({ device }: { device: Device }) {
  const may = useMay();
  const [changing, setChanging] = useState<'rig' | 'customer'>();
  const close = () => setChanging(undefined);
  const changeButton = (what: 'rig' | 'customer') => (
    <Button
      size="compact-xs"
      variant="default"
      aria-label={`Change the ${what}`}
      onClick={() => setChanging(what)}
    >
      Change
    </Button>
  );
  return (
    <>
      <Fact name="Lab">{device.lab}</Fact>
      <Fact name="Rig">
        <Group gap="xs">
          <Holder device={device} /> {may.operate && changeButton('rig')}
        </Group>
      </Fact>
      <Fact name="Customer">
        <Group gap="xs">
          {device.customer?.name ?? 'None'} {may.manage && changeButton('customer')}
        </Group>
      </Fact>
      {changing === 'rig' && <PlaceDialog device={device} onClose={close} />}
      {changing === 'customer' && <AssignDialog device={device} onClose={close} />}
    </>
  );
}

function PlaceDialog({ device, onClose }: DialogProps) {
  const [rig, setRig] = useState(device.rig?.id ?? '');
  const place = usePlaceDevice(device.id);
  return (
    <FormDialog
      title="Which rig holds the device?"
      answer="Save"
      action={place}
      onSubmit={() => place.mutate(rig, { onSuccess: onClose })}
      onClose={onClose}
    >
      <RigSelect lab={device.lab} device={device.id} value={rig} onChange={setRig} />
    </FormDialog>
  );
}

function AssignDialog({ device, onClose }: DialogProps) {
  const [customer, setCustomer] = useState(device.customer?.id ?? '');
  const assign = useAssignDevice(device.id);
  return (
    <FormDialog
      title="Whose device is it?"
      answer="Save"
      action={assign}
      onSubmit={() => assign.mutate(customer, { onSuccess: onClose })}
      onClose={onClose}
    >
      <CustomerSelect lab={device.lab} present={device.customer} value={customer} onChange={setCustomer} />
      <Text size="sm">
        The device’s earlier runs go with it, and the present customer no longer sees them.
      </Text>
    </FormDialog>
  );
}
