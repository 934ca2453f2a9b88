import { Group } from '@mantine/core';
import { useState } from 'react';
import { useParams } from 'react-router';
import { nameOf } from '../devices/declared';
import { CampaignReports } from '../reports/CampaignReports';
import { ExportMenu } from '../reports/ExportMenu';
import { Columns } from '../shared/Columns';
import { Loaded } from '../shared/Loaded';
import { Page } from '../shared/Page';
import { Simulated } from '../shared/Simulated';
import { Status } from '../shared/Status';
import { CasesPanel } from './CasesPanel';
import { HistoryPanel } from './HistoryPanel';
import { LaterWork } from './LaterWork';
import { conclusionLooks, stateLooks } from './looks';
import { Notices } from './Notices';
import { OpenWork } from './OpenWork';
import { ParticularsPanel } from './ParticularsPanel';
import { type Campaign, useCampaign } from './queries';
import { Steps } from './Steps';
import { TermsPanel } from './TermsPanel';
import { useRights } from './useRights';

export function CampaignPage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useCampaign(id)} what="the campaign">
      {(campaign) => <Record key={campaign.state} campaign={campaign} />}
    </Loaded>
  );
}

function Record({ campaign }: { campaign: Campaign }) {
  const { dossier } = campaign;
  const may = useRights(campaign);
  // The page refreshes itself, so the evidence that a reviewer signs for moves on only by their own hand.
  const [evidence, setEvidence] = useState(campaign.evidence);
  const seen = { evidence, onSee: setEvidence };
  const lead = (
    <Group gap="xs" mt={4}>
      <Status {...stateLooks[campaign.state]} pill />
      {dossier.conclusion !== 'undecided' && <Status {...conclusionLooks[dossier.conclusion]} pill />}
      {dossier.simulated && <Simulated />}
      <span>
        <code>{dossier.device.serial}</code> · firmware {dossier.device.firmwareVersion}
      </span>
    </Group>
  );
  const side = (
    <>
      {may.sees(dossier.lab) && <CampaignReports campaign={campaign} />}
      <TermsPanel campaign={campaign} />
      <ParticularsPanel campaign={campaign} />
      <HistoryPanel history={campaign.history} />
    </>
  );
  return (
    <Page
      title={`Campaign ${dossier.number} · ${nameOf(dossier.device)}`}
      lead={lead}
      actions={
        <Group gap="xs">
          <ExportMenu of={`/campaigns/${campaign.id}`} />
          <Steps campaign={campaign} evidence={evidence} />
        </Group>
      }
    >
      <Notices campaign={campaign} seen={seen} />
      <Columns side={side}>
        <LaterWork campaign={campaign} />
        {may.test && campaign.counts.open > 0 && <OpenWork campaign={campaign} />}
        <CasesPanel campaign={campaign} seen={seen} />
      </Columns>
    </Page>
  );
}
