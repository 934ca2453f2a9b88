import { TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState } from 'react';
import { LabSelect } from '../labs/LabSelect';
import { FormDialog } from '../manage/FormDialog';
import { useSession } from '../session/queries';
import { LinkDialog } from './LinkDialog';
import { RoleChoice } from './RoleChoice';
import { useInvite } from './queries';
import { type Role, bodyRoles, labRoles } from './roles';

export function InviteDialog({ likelyLab, onClose }: { likelyLab: string; onClose: () => void }) {
  const ownLab = useSession().data?.lab;
  const [fullName, setFullName] = useInputState('');
  const [typedName, setTypedName] = useInputState('');
  const [role, setRole] = useState<Role>('engineer');
  const [chosenLab, setChosenLab] = useState(ownLab ?? likelyLab);
  const invite = useInvite();
  if (invite.data) return <LinkDialog invitation={invite.data} onClose={onClose} />;

  const name = typedName.trim().toLowerCase();
  const lab = labRoles.includes(role) ? chosenLab : null;
  return (
    <FormDialog
      title="Invite a person"
      answer="Make the link"
      action={invite}
      onSubmit={() => invite.mutate({ name, fullName, role, lab })}
      onClose={onClose}
    >
      <TextInput
        label="Full name"
        maxLength={100}
        required
        withAsterisk={false}
        value={fullName}
        onChange={setFullName}
      />
      <RoleChoice roles={ownLab ? labRoles : [...labRoles, ...bodyRoles]} value={role} onChange={setRole} />
      {lab !== null && <LabSelect value={lab} onChange={setChosenLab} />}
      <TextInput
        label="User name"
        description={`They will sign in as ${lab === null ? '' : `${lab || 'LAB'}/`}${name || 'NAME'}`}
        maxLength={59}
        autoCapitalize="none"
        autoComplete="off"
        required
        withAsterisk={false}
        value={typedName}
        onChange={setTypedName}
      />
    </FormDialog>
  );
}
