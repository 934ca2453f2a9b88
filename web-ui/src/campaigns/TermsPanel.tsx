import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Link } from 'react-router';
import { labelOf } from '../devices/declared';
import { DeviceLink } from '../devices/DeviceLink';
import { Dim } from '../shared/Dim';
import { Fact, Facts } from '../shared/Facts';
import { Panel } from '../shared/Panel';
import { count } from '../shared/words';
import { AddLabDialog } from './AddLabDialog';
import type { Campaign } from './queries';
import { useRights } from './useRights';

/** What the campaign fixed, and who takes part. */
export function TermsPanel({ campaign }: { campaign: Campaign }) {
  const { device, lab, labs, scope, catalogVersion, testers } = campaign.dossier;
  const may = useRights(campaign);
  const [adding, { open, close }] = useDisclosure(false);
  const add = may.addLab && (
    <Button size="compact-xs" variant="default" onClick={open}>
      Add a lab
    </Button>
  );
  return (
    <Panel title="Terms" aside={add}>
      <Facts>
        <Fact name="Device">{may.sees(lab) ? <DeviceLink declared={device} /> : labelOf(device)}</Fact>
        <Fact name="Hardware">{device.hardwareVersion}</Fact>
        <Fact name="Declaration">Version {device.version}</Fact>
        <Fact name="Catalog">
          <code>{catalogVersion}</code>
        </Fact>
        <Fact name="Scope">
          {scope.map(({ id, title, sections, leftOut }) => (
            <div key={id}>
              {title}
              <Dim>
                {leftOut === 0
                  ? 'The whole suite'
                  : `${sections.join(', ')}; leaves out ${count(leftOut, 'case')}`}
              </Dim>
            </div>
          ))}
        </Fact>
        <Fact name={labs.length > 1 ? 'Labs' : 'Lab'}>{labs.map(({ name }) => name).join(', ')}</Fact>
        <Fact name="Tested by">{testers.map(({ user }) => user).join(', ')}</Fact>
        <Fact name="Under way">
          {campaign.pending.length > 0 &&
            campaign.pending.map((run) => (
              <div key={run.id}>
                {may.sees(run.lab) ? (
                  <Link to={`/runs/${run.id}`}>Run {run.number}</Link>
                ) : (
                  `Run ${run.number} of ${run.lab}`
                )}
                , {run.state}
              </div>
            ))}
        </Fact>
      </Facts>
      {adding && <AddLabDialog campaign={campaign} onClose={close} />}
    </Panel>
  );
}
