import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { LabSelect } from '../labs/LabSelect';
import { FormDialog } from '../manage/FormDialog';
import { SecretDialog } from '../manage/SecretDialog';
import { useSession } from '../session/queries';
import { useAddAgent } from './queries';

export function EnrolDialog({
  likely,
  onClose,
}: {
  likely: { lab: string; name: string };
  onClose: () => void;
}) {
  const ownLab = useSession().data?.lab;
  const [name, setName] = useInputState(likely.name);
  const [lab, setLab] = useState(ownLab ?? likely.lab);
  const add = useAddAgent();
  if (add.data) {
    const { code, expiresAt, name: agent } = add.data;
    return (
      <SecretDialog
        title={`The command for ${agent}`}
        secret={`./busproof agent --url ${location.origin} --code ${code} \\\n  --state data/agents/${add.data.lab}/${agent} --rig rig.yaml`}
        expiresAt={expiresAt}
        onClose={onClose}
      >
        Run this on the PC that is wired to the rig, with your rig file in place of <code>rig.yaml</code>. It
        enrols the agent and starts it. On that PC, the same command starts it again later.
      </SecretDialog>
    );
  }
  return (
    <FormDialog
      title="Enrol an agent"
      answer="Make the code"
      action={add}
      onSubmit={() => add.mutate({ name: name.trim(), lab })}
      onClose={onClose}
    >
      <LabSelect value={lab} onChange={setLab} />
      <TextInput
        label="Name of the agent"
        description="Usually that of its PC, such as bench-1."
        maxLength={63}
        autoCapitalize="none"
        required
        withAsterisk={false}
        value={name}
        onChange={setName}
      />
    </FormDialog>
  );
}
