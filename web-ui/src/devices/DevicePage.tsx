import { Button, Group } from '@mantine/core';
import { Link, useParams, useSearchParams } from 'react-router';
import { DeviceCampaigns } from '../campaigns/DeviceCampaigns';
import { useCatalog } from '../catalog/queries';
import { SettingValues } from '../catalog/SettingValues';
import { CompareButton } from '../compare/CompareButton';
import { RecentRuns } from '../runs/RecentRuns';
import { useMay } from '../session/may';
import { Columns } from '../shared/Columns';
import { Fact, Facts } from '../shared/Facts';
import { Loaded } from '../shared/Loaded';
import { Notice } from '../shared/Notice';
import { Page } from '../shared/Page';
import { Panel } from '../shared/Panel';
import { DeviceSheets } from '../sheets/DeviceSheets';
import { countApplicable, nameOf } from './declared';
import { History } from './History';
import { IdentityFacts } from './IdentityFacts';
import { type Declared, type Device, useDeclarations, useDevice } from './queries';
import { Whereabouts } from './Whereabouts';

export function DevicePage() {
  const { id = '' } = useParams();
  const device = useDevice(id);
  const versions = useDeclarations(id);
  return (
    <Loaded query={device} what="the device">
      {(loaded) => (
        <Loaded query={versions} what="the declarations">
          {(history) => <Description device={loaded} history={history} />}
        </Loaded>
      )}
    </Loaded>
  );
}

function Description({ device, history }: { device: Device; history: Declared[] }) {
  const [params] = useSearchParams();
  const { operate } = useMay();
  const shown = history.find(({ version }) => String(version) === params.get('version')) ?? device.declared;
  const isNewest = shown.version === device.declared.version;
  const current = useCatalog().data;
  const then = useCatalog(shown.catalogVersion).data;
  const undeclared = current?.declaration.filter(({ id }) => !(id in shown.declaration)) ?? [];
  const operating = operate && (
    <>
      <Button component={Link} to="edit" size="xs" variant="default">
        Edit
      </Button>
      <Button
        component={Link}
        to={`/runs/new?${device.rig ? `rig=${device.rig.id}` : `device=${device.id}`}`}
        size="xs"
        variant="default"
      >
        Test this device
      </Button>
    </>
  );
  const actions = (
    <Group gap="xs">
      <Button component={Link} to={`/statistics?device=${device.id}`} size="xs" variant="default">
        Statistics
      </Button>
      <CompareButton to={`/compare/devices/${device.id}`}>Compare firmwares or labs</CompareButton>
      {operating}
    </Group>
  );
  const values = (
    <>
      <SettingValues
        title={`Declaration, version ${shown.version}`}
        values={shown.declaration}
        settings={then?.declaration}
        none="The catalog asked for none."
      />
      <SettingValues
        title="Parameters"
        values={shown.parameters}
        settings={then?.parameters}
        none="The device sets none, so those of the rig or the catalog hold."
      />
    </>
  );
  return (
    <Page title={nameOf(shown)} lead={<code>{shown.serial}</code>} actions={actions}>
      {!isNewest && (
        <Notice tone="open" action={<Link to={`/devices/${device.id}`}>See the newest</Link>}>
          This is version {shown.version} of {device.declared.version}.
        </Notice>
      )}
      {isNewest && undeclared.length > 0 && (
        <Notice tone="open">
          The catalog now also asks: {undeclared.map(({ title }) => title).join('; ')}. Until the declaration
          is edited, the rig’s or the catalog’s answers hold.
        </Notice>
      )}
      <Columns side={values}>
        <Panel title="Device">
          <Facts>
            <IdentityFacts declared={shown} />
            <Fact name="Cases that apply">
              {current && `${countApplicable(current, shown.declaration)} of ${current.cases.length}`}
            </Fact>
            <Whereabouts device={device} />
          </Facts>
        </Panel>
        <DeviceCampaigns device={device.id} />
        <RecentRuns title="Latest runs" filter={{ device: device.id }} none="The device has no run yet." />
        <DeviceSheets device={device.id} />
        <History versions={history} shown={shown.version} catalog={current} />
      </Columns>
    </Page>
  );
}
