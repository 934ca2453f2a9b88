import { Stack, TextInput } from '@mantine/core';
import type { SyntheticEvent } from 'react';
import { useNavigate } from 'react-router';
import { fieldError } from '../api/ApiError';
import type { Catalog, Rig } from '../api/types';
import type { Device } from '../devices/queries';
import { QueueOptions } from '../queue/QueueOptions';
import { scheduleOf } from '../queue/schedule';
import { useQueueRun } from '../runs/queries';
import { OWN_SUITE } from '../sequences/own';
import { Columns } from '../shared/Columns';
import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { CaseChoice } from './CaseChoice';
import { itemsThatMatter, readDraft, requestOf, writeChoice } from './draft';
import { PromptTimeout } from './PromptTimeout';
import { QueueBar } from './QueueBar';
import { RigChoice } from './RigChoice';
import { SettingsPanel } from './SettingsPanel';
import { useEstimate } from './useEstimate';

export function RunForm({ catalog, rigs, devices }: { catalog: Catalog; rigs: Rig[]; devices: Device[] }) {
  const [params, change] = useUrlState();
  const navigate = useNavigate();
  const queue = useQueueRun();
  const draft = readDraft(params, catalog, rigs, devices);
  const { device } = draft;
  const request = requestOf(draft);
  const estimate = useEstimate(request);
  const error = estimate.error ?? queue.error;

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (request)
      queue.mutate(
        { ...request, ...scheduleOf(params) },
        { onSuccess: (run) => navigate(`/runs/${run.id}`) },
      );
  }

  const settings = (
    <>
      <SettingsPanel
        title="Declaration"
        values={draft.declaration}
        source={
          device ? `Version ${device.declared.version} of the device’s.` : 'From the rig file or the catalog.'
        }
        foremost={draft.rig && !device ? itemsThatMatter(draft, catalog) : undefined}
        error={error}
        onChange={change}
      />
      <SettingsPanel
        title="Parameters"
        values={draft.parameters}
        source="From the device, the rig file or the catalog."
        foremost={
          new Set(
            draft.parameters.map(({ setting }) => setting.id).filter((id) => id.startsWith(`${OWN_SUITE}.`)),
          )
        }
        error={error}
        onChange={change}
      />
      <QueueOptions lab={draft.rig?.lab ?? device?.lab} error={queue.error} />
      <PromptTimeout value={draft.promptTimeout} onChange={(promptTimeout) => change({ promptTimeout })} />
      <Panel title="Random values">
        <TextInput
          size="xs"
          label="Seed"
          description="The seed of an earlier run repeats its random values."
          placeholder="A new one"
          inputMode="numeric"
          pattern="[0-9]{1,16}"
          title="A whole number of up to 16 digits"
          value={draft.seed}
          error={fieldError(error, 'seed')}
          onChange={(event) => change({ seed: event.currentTarget.value })}
        />
      </Panel>
    </>
  );
  return (
    <Stack component="form" onSubmit={submit}>
      <Columns side={settings}>
        <RigChoice rigs={rigs} devices={devices} draft={draft} onChange={change} />
        <CaseChoice
          catalog={catalog}
          draft={draft}
          onChange={(chosen) => change({ cases: writeChoice(catalog, chosen) })}
        />
      </Columns>
      <QueueBar
        catalog={catalog}
        draft={draft}
        estimate={estimate}
        pending={queue.isPending}
        error={queue.error}
      />
    </Stack>
  );
}
