import { Button, Menu } from '@mantine/core';
import { BeakerIcon, TriangleDownIcon } from '@primer/octicons-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import type { Catalog, Rig } from '../api/types';
import { applies } from '../devices/declared';
import { useQueueRun } from '../runs/queries';
import { Dialog } from '../shared/Dialog';
import { Dim } from '../shared/Dim';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { type SequenceFile, useOwnCatalog, useVirtualDevices } from './queries';

function suits(device: Rig, ids: string[], catalog: Catalog): boolean {
  return catalog.cases.some(
    (each) =>
      ids.includes(each.id) &&
      applies(each, catalog, device.declaration) &&
      each.equipment.every((id) => device.equipment.includes(id)),
  );
}

/** Runs the file's cases on a device that an agent of the lab simulates. */
export function TryMenu({ file }: { file: SequenceFile }) {
  const navigate = useNavigate();
  const [opened, setOpened] = useState(false);
  const queue = useQueueRun();
  const devices = useVirtualDevices(opened ? file.lab : undefined);
  const catalog = useOwnCatalog(opened ? file.lab : undefined);
  const cases = file.newest.cases.map(({ id }) => id);

  const item = (device: Rig) => (
    <Menu.Item
      key={device.id}
      onClick={() =>
        queue.mutate(
          { rig: `${device.lab}/${device.name}`, cases },
          { onSuccess: (run) => navigate(`/runs/${run.id}`) },
        )
      }
    >
      {device.name}
      <Dim>
        {device.description} {device.state === 'offline' && 'The try will wait until an agent reports.'}
      </Dim>
    </Menu.Item>
  );

  function choices(offered: Rig[], described: Catalog) {
    const suitable = offered.filter((device) => suits(device, cases, described));
    if (offered.length === 0)
      return <Menu.Label>A try runs on an agent of the lab, and none has offered one yet.</Menu.Label>;
    if (suitable.length === 0) return <Menu.Label>No virtual device has what these cases need.</Menu.Label>;
    return suitable.map(item);
  }

  return (
    <>
      <Menu position="bottom-end" width={320} opened={opened} onChange={setOpened}>
        <Menu.Target>
          <Button
            size="xs"
            variant="default"
            loading={queue.isPending}
            leftSection={<BeakerIcon />}
            rightSection={<TriangleDownIcon />}
          >
            Try
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {opened && (
            <Loaded query={devices} what="the virtual devices">
              {(offered) => (
                <Loaded query={catalog} what="the cases">
                  {(described) => choices(offered, described)}
                </Loaded>
              )}
            </Loaded>
          )}
        </Menu.Dropdown>
      </Menu>
      {queue.error && (
        <Dialog title="The try was not queued" onClose={queue.reset}>
          <Notice tone="bad">{queue.error.message}</Notice>
        </Dialog>
      )}
    </>
  );
}
