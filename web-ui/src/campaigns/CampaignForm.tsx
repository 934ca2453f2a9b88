import { Button, Group, Stack } from '@mantine/core';
import { type SyntheticEvent, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Catalog, CatalogCase } from '../api/types';
import { isYes } from '../catalog/settings';
import { completed } from '../devices/declared';
import type { Device } from '../devices/queries';
import { ActionBar } from '../shared/ActionBar';
import { Columns } from '../shared/Columns';
import { Dim } from '../shared/Dim';
import { Notice } from '../shared/Notice';
import { Panel } from '../shared/Panel';
import { count } from '../shared/words';
import { ParticularsFields } from './ParticularsFields';
import { type Particulars, useCampaigns, useOpenCampaign } from './queries';
import { scopeOf } from './scope';
import { ScopeChoice } from './ScopeChoice';

export function CampaignForm({ device, catalog }: { device: Device; catalog: Catalog }) {
  const declaration = completed(catalog.declaration, device.declared.declaration);
  const applies = ({ appliesIf }: CatalogCase) => appliesIf.every((item) => isYes(declaration[item] ?? ''));
  const [chosen, setChosen] = useState(() => {
    const suites = new Set(catalog.cases.filter(applies).map(({ suite }) => suite));
    return new Set(catalog.cases.filter(({ suite }) => suites.has(suite)).map(({ id }) => id));
  });
  const proposed = useProposal(device);
  const [typed, setTyped] = useState<Particulars>();
  const particulars = typed ?? proposed;
  const open = useOpenCampaign();
  const navigate = useNavigate();
  const applicable = catalog.cases.filter((entry) => chosen.has(entry.id) && applies(entry)).length;

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const scope = scopeOf(
      catalog.cases.map(({ id }) => id),
      chosen,
    );
    open.mutate(
      { device: device.id, scope, particulars },
      { onSuccess: ({ id }) => void navigate(`/campaigns/${id}`) },
    );
  }

  const side = (
    <Panel title="For the report" aside={<Dim>Needed by the time of review</Dim>}>
      <ParticularsFields value={particulars} onChange={setTyped} error={open.error} />
    </Panel>
  );
  return (
    <Stack component="form" onSubmit={submit}>
      <Columns side={side}>
        <ScopeChoice catalog={catalog} applies={applies} chosen={chosen} onChange={setChosen} />
      </Columns>
      <ActionBar>
        {open.error && <Notice tone="bad">{open.error.message}</Notice>}
        <Group justify="space-between">
          <div>
            <b>Applicable: {applicable}</b> of {count(chosen.size, 'case')}
            <Dim>Earlier attempts on this firmware count too, fails included.</Dim>
          </div>
          <Button type="submit" size="xs" disabled={applicable === 0} loading={open.isPending}>
            Open the campaign
          </Button>
        </Group>
      </ActionBar>
    </Stack>
  );
}

/** The addresses that were given last for this lab and this device. The item may have come again, so its receipt is not. */
function useProposal(device: Device): Particulars {
  const ofLab = useCampaigns({ lab: device.lab, limit: 1 }).data?.items[0]?.particulars;
  const ofDevice = useCampaigns({ device: device.id, limit: 1 }).data?.items[0]?.particulars;
  return {
    customerName: ofDevice?.customerName ?? '',
    customerAddress: ofDevice?.customerAddress ?? '',
    labAddress: ofLab?.labAddress ?? '',
    placeOfTesting: '',
    receivedOn: null,
    itemCondition: '',
    deviations: '',
    exclusions: '',
  };
}
