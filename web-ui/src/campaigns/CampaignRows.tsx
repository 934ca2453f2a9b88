import { Group } from '@mantine/core';
import { AlertIcon } from '@primer/octicons-react';
import { Link } from 'react-router';
import { nameOf } from '../devices/declared';
import { Dim } from '../shared/Dim';
import { Rows } from '../shared/Rows';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { Time } from '../shared/Time';
import { deedOf } from './deeds';
import { conclusionLooks, stateLooks } from './looks';
import { Progress } from './Progress';
import type { CampaignSummary } from './queries';

const NAMED = 3;

export function CampaignRows({ campaigns }: { campaigns: CampaignSummary[] }) {
  return (
    <Rows>
      {campaigns.map((campaign) => (
        <Row key={campaign.id} campaign={campaign} />
      ))}
    </Rows>
  );
}

function Row({ campaign }: { campaign: CampaignSummary }) {
  const { device, latest, scope } = campaign;
  return (
    <tr>
      <td>
        <Group gap="0 8px">
          <Link to={`/campaigns/${campaign.id}`}>
            <b>Campaign {campaign.number}</b> · {nameOf(device)}
          </Link>
          {campaign.simulated && <Simulated />}
        </Group>
        <Dim>
          {campaign.lab} · <code>{device.serial}</code> · firmware {device.firmwareVersion} ·{' '}
          {scope.slice(0, NAMED).join(', ')}
          {scope.length > NAMED && ` and ${scope.length - NAMED} more`}
        </Dim>
      </td>
      <td>
        <Progress counts={campaign.counts} />
      </td>
      <td>
        <Group gap="0 12px">
          <Status {...stateLooks[campaign.state]} />
          {campaign.state === 'approved' && <Status {...conclusionLooks[campaign.conclusion]} />}
          {campaign.failedSinceApproval && <Status icon={AlertIcon} word="Failed since" tone="bad" />}
        </Group>
        <Dim>
          {deedOf(latest)} by {latest.signoff.by.user}, <Time at={latest.signoff.at} />
        </Dim>
      </td>
    </tr>
  );
}
