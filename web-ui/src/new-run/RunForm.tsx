import { Stack, TextInput } from '@mantine/core';
import type { SyntheticEvent } from 'react';
import { useNavigate } from 'react-router';
import { fieldError } from '../api/ApiError';
import type { Catalog, Rig } from '../api/types';
import { QueueOptions } from '../queue/QueueOptions';
import { scheduleOf } from '../queue/schedule';
import { useQueueRun } from '../runs/queries';
import { Columns } from '../shared/Columns';
import { Panel } from '../shared/Panel';
import { useUrlState } from '../shared/useUrlState';
import { CaseChoice } from './CaseChoice';
import { writeCases } from './caseRanges';
import { caseIds, readDraft, requestOf } from './draft';
import { QueueBar } from './QueueBar';
import { RigChoice } from './RigChoice';
import { SettingsPanel } from './SettingsPanel';

export function RunForm({ catalog, rigs }: { catalog: Catalog; rigs: Rig[] }) {
  const [params, change] = useUrlState();
  const navigate = useNavigate();
  const queue = useQueueRun();
  const draft = readDraft(params, catalog, rigs);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    // To the server, no cases would mean the whole catalog.
    if (!draft.rig || draft.cases.length === 0) return;
    queue.mutate(
      { ...requestOf(draft, draft.rig), ...scheduleOf(params) },
      { onSuccess: (run) => navigate(`/runs/${run.id}`) },
    );
  }

  const settings = (
    <>
      <SettingsPanel
        title="Declaration"
        values={draft.declaration}
        error={queue.error}
        onChange={change}
        none="The catalog asks for no declaration."
      />
      <SettingsPanel
        title="Parameters"
        values={draft.parameters}
        error={queue.error}
        onChange={change}
        none="The chosen cases have no parameters."
      />
      <QueueOptions lab={draft.rig?.lab} error={queue.error} />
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
          error={fieldError(queue.error, 'seed')}
          onChange={(event) => change({ seed: event.currentTarget.value })}
        />
      </Panel>
    </>
  );
  return (
    <Stack component="form" onSubmit={submit}>
      <Columns side={settings}>
        <RigChoice rigs={rigs} chosen={draft.rig} onChange={(rig) => change({ rig })} />
        <CaseChoice
          catalog={catalog}
          draft={draft}
          onChange={(chosen) => change({ cases: writeCases(caseIds(catalog), chosen) })}
        />
      </Columns>
      <QueueBar catalog={catalog} draft={draft} pending={queue.isPending} error={queue.error} />
    </Stack>
  );
}
